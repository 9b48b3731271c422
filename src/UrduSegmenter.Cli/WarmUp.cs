namespace UrduSegmenter.Cli;

/// <summary>
/// Loads the segmenter on a second core while the first parses the command line, which takes as long.
/// </summary>
internal static class WarmUp
{
    // Glued words, so that the lattice and the classifier are loaded too.
    private const string Sample = "شہرکےلوگ کام کررہے ہیں۔";

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.UnsafeStart();
        }
    }

    private static void Run()
    {
        try
        {
            _ = Segmenter.Default.Words(Sample);
        }
        catch (Exception)
        {
            // The command meets the same fault, and reports it properly.
        }
    }
}
