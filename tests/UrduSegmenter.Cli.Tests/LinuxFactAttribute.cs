namespace UrduSegmenter.Cli.Tests;

/// <summary>A fact about signals, pipes or permissions, which skips on other systems.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
