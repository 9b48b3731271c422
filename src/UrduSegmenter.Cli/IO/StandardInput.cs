using System.Runtime.InteropServices;

namespace UrduSegmenter.Cli.IO;

/// <summary>Opens the process's standard input.</summary>
internal static partial class StandardInput
{
    private const int GetFlags = 1;
    private const int CloseOnExec = 1;

    // When a process starts with its input closed, the runtime takes descriptor 0 for a pipe of its own, and reading
    // that would wait for ever. That pipe is marked close-on-exec, which an inherited descriptor cannot be.
    public static Stream Open() => !OperatingSystem.IsWindows() && (Control(0, GetFlags) & CloseOnExec) != 0
        ? throw new IOException("standard input is closed. Name a file, or use --text.")
        : Console.OpenStandardInput();

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);
}
