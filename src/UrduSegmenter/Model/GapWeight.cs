using System.Runtime.InteropServices;

namespace UrduSegmenter.Model;

/// <summary>A feature's votes for "no gap" and for "part gap", each against "word gap".</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct GapWeight(sbyte None, sbyte Part)
{
    /// <summary>The stored steps in one unit of log odds.</summary>
    public const int Scale = 32;
}
