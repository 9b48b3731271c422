namespace UrduSegmenter;

/// <summary>
/// A model, dictionary or other input cannot be read. The message names the file, the line and the cause.
/// </summary>
public sealed class InputFormatException : FormatException
{
    /// <summary>Describes a fault in an input.</summary>
    /// <param name="fileName">The input's path, or another name that its user knows it by.</param>
    /// <param name="line">The line of the fault, counted from 1; 0 where the input has no lines.</param>
    /// <param name="cause">What is wrong and, where it is known, what to do.</param>
    public InputFormatException(string fileName, long line, string cause)
        : base(line > 0 ? $"{fileName}: line {line}: {cause}" : $"{fileName}: {cause}")
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The input's path or name.</summary>
    public string FileName { get; }

    /// <summary>The line of the fault, counted from 1; 0 where the input has no lines.</summary>
    public long Line { get; }
}
