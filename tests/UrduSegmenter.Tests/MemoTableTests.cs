using UrduSegmenter.Model;

namespace UrduSegmenter.Tests;

public class MemoTableTests
{
    [Fact]
    public void A_bucket_keeps_its_four_newest_keys()
    {
        var table = new MemoTable(bucketBits: 3);
        ulong[] keys = [.. Enumerable.Range(1, 6).Select(number => MemoTable.Beside(0x1234_5678_9ABC_DEF1, number))];
        table.Remember(keys[0] + 1, 7);
        foreach ((int index, ulong key) in keys.Index())
        {
            table.Remember(key, (ulong)index);
        }

        Assert.Equal([null, null, 2, 3, 4, 5, 7], keys.Append(keys[0] + 1).Select(Find));

        ulong? Find(ulong key) => table.TryFind(key, out ulong value) ? value : null;
    }

    [Fact]
    public void Threads_that_fight_over_one_bucket_never_find_another_keys_value()
    {
        var table = new MemoTable(bucketBits: 0);
        var random = new Random(1);
        (ulong Key, ulong Value)[] pairs =
            [.. Enumerable.Range(0, 6).Select(_ => ((ulong)random.NextInt64(), (ulong)random.NextInt64()))];
        int hits = 0, wrong = 0;
        Parallel.For(0, 4, thread =>
        {
            var picks = new Random(thread);
            for (int i = 0; i < 300_000; i++)
            {
                (ulong key, ulong value) = pairs[picks.Next(pairs.Length)];
                if (table.TryFind(key, out ulong found))
                {
                    Interlocked.Increment(ref found == value ? ref hits : ref wrong);
                }
                else
                {
                    table.Remember(key, value);
                }
            }
        });

        Assert.Equal(0, wrong);
        Assert.InRange(hits, 100_000, int.MaxValue);
    }
}
