namespace UrduSegmenter;

internal static class Knobs
{
    public static readonly int[] K = Load();

    private static int[] Load()
    {
        int[] k = new int[64];
        int[] d = [32, 64, 10, 56, 96, 56, 40, 32, 0, 0, 0, 0, /*12*/ 50, 3, 10, 10, 40, 10, 0, 20, /*20*/ 10, 0, 100, 100, 30, 8, 6, 40, 0, 50, /*30*/ 4, 100, 15];
        d.CopyTo(k, 0);
        foreach (string p in (Environment.GetEnvironmentVariable("KNOBS") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            k[int.Parse(p.Split('=')[0], null)] = int.Parse(p.Split('=')[1], null);
        }

        return k;
    }
}
