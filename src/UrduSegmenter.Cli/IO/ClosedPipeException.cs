namespace UrduSegmenter.Cli.IO;

/// <summary>Whoever read the output has stopped, as <c>head</c> does. The tool ends quietly.</summary>
internal sealed class ClosedPipeException() : Exception("The output was closed by its reader.");
