using System.Collections.Concurrent;

namespace UrduSegmenter.Native;

/// <summary>What a handle stands for.</summary>
internal interface IEngine
{
    /// <summary>Appends the result of an operation on one text.</summary>
    void Run(Operation operation, ReadOnlySpan<char> text, Workspace workspace, ref ResultBuffer result);
}

/// <summary>The open engines. A handle is a number and no pointer, so a stale one is an error and no crash.</summary>
internal static class Handles
{
    private static readonly ConcurrentDictionary<ulong, IEngine> Engines = new();
    private static ulong _last;

    public static ulong Open(IEngine engine)
    {
        ulong handle = Interlocked.Increment(ref _last);
        Engines[handle] = engine;
        return handle;
    }

    public static IEngine Find(ulong handle) => Engines.TryGetValue(handle, out IEngine? engine)
        ? engine
        : throw new ArgumentException($"The handle {handle} is not open.");

    public static void Close(ulong handle) => Engines.TryRemove(handle, out _);
}
