using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class SharedWordCacheTests
{
    [Fact]
    public void A_word_is_computed_once_as_a_string_or_a_span()
    {
        int calls = 0;
        var cache = new SharedWordCache<int>(_ => ++calls);

        Assert.Equal([1, 1, 2], [cache.Get("kitab"), cache.Get("kitaben".AsSpan(0, 5)), cache.Get("qalam")]);
    }

    [Fact]
    public void A_stream_of_new_words_evicts_old_ones_but_not_a_frequent_one()
    {
        var calls = new Dictionary<string, int>();
        var cache = new SharedWordCache<int>(word => calls[word] = calls.GetValueOrDefault(word) + 1, capacity: 64);
        cache.Get("frequent");
        for (int i = 0; i < 10_000; i++)
        {
            cache.Get("frequent");
            cache.Get($"rare{i}");
        }

        Assert.Equal(1, cache.Get("frequent"));
        Assert.Equal(2, cache.Get("rare0"));
    }

    [Fact]
    public void Threads_that_evict_each_other_get_the_right_values()
    {
        var cache = new SharedWordCache<string>(word => word + "!", capacity: 16);

        Parallel.For(0, 100_000, i => Assert.Equal($"{i % 50}!", cache.Get($"{i % 50}")));
    }
}
