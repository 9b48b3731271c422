using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records;

/// <summary>What the readers refuse, so that no file takes unbounded memory or time.</summary>
internal static class RecordLimits
{
    /// <summary>The characters of what is held whole: a cell, a row, a record, a tag, or a document to index.</summary>
    public const int MaxLength = InputFile.MaxLineLength;

    /// <summary>The levels of JSON, of a page's elements, and of an Office file's XML.</summary>
    public const int MaxDepth = 1000;

    /// <summary>The bytes that an Office file's XML, or one row group of a Parquet file, unpacks to.</summary>
    public const long MaxUnpackedBytes = 512 << 20;

    public static string TooLong(string what) => $"{what} is longer than the limit of {MaxLength:N0} characters.";

    public static string TooDeep(string what) => $"{what} is nested deeper than the limit of {MaxDepth:N0} levels.";

    public static string TooLarge(string what, long limit = MaxUnpackedBytes) =>
        $"{what} unpacks to more than the limit of {limit >> 20:N0} MiB.";
}
