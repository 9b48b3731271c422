namespace UrduSegmenter.Native;

/// <summary>The header's <c>urduseg_status</c>.</summary>
internal enum Status
{
    Ok = 0,
    BadArgument = 1,
    BadInput = 2,
    OutOfMemory = 3,
    InternalError = 4,
}
