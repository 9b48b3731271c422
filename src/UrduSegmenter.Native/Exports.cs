using System.Runtime.InteropServices;

namespace UrduSegmenter.Native;

/// <summary>
/// The functions of include/urduseg.h. An exception that left one would end the caller's process, so each is turned
/// into a status.
/// </summary>
internal static unsafe class Exports
{
    private const int AbiVersion = 1;

    [UnmanagedCallersOnly(EntryPoint = "urduseg_abi_version")]
    public static int GetAbiVersion() => AbiVersion;

    [UnmanagedCallersOnly(EntryPoint = "urduseg_open_segmenter")]
    public static Status OpenSegmenter(NativeOption* options, nuint count, ulong* handle, ResultBuffer* error) =>
        Open(options, count, SegmenterEngine.OptionNames, list => new SegmenterEngine(list), handle, error);

    [UnmanagedCallersOnly(EntryPoint = "urduseg_open_transliterator")]
    public static Status OpenTransliterator(NativeOption* options, nuint count, ulong* handle, ResultBuffer* error) =>
        Open(options, count, TransliteratorEngine.OptionNames, list => new TransliteratorEngine(list), handle, error);

    [UnmanagedCallersOnly(EntryPoint = "urduseg_close")]
    public static void Close(ulong handle) => Handles.Close(handle);

    [UnmanagedCallersOnly(EntryPoint = "urduseg_run")]
    public static Status Run(ulong handle, Operation operation, byte* text, nuint length, ResultBuffer* result)
    {
        try
        {
            Start(result);
            Workspace.Run(Handles.Find(handle), operation, Utf8Input.Bytes(text, length, "text"), ref *result);
            return Status.Ok;
        }
        catch (Exception exception)
        {
            return Fail(exception, result);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "urduseg_run_batch")]
    public static Status RunBatch(
        ulong handle,
        Operation operation,
        byte* texts,
        nuint* lengths,
        nuint count,
        ResultBuffer* results,
        nuint* resultLengths)
    {
        nuint? current = null;
        try
        {
            Start(results);
            IEngine engine = Handles.Find(handle);
            for (nuint i = 0; i < count; i++)
            {
                ArgumentNullException.ThrowIfNull(lengths);
                ArgumentNullException.ThrowIfNull(resultLengths);
                current = i;
                nuint before = results->Length;
                Workspace.Run(engine, operation, Utf8Input.Bytes(texts, lengths[i], "text"), ref *results);
                texts += lengths[i];
                resultLengths[i] = results->Length - before;
            }

            return Status.Ok;
        }
        catch (Exception exception)
        {
            return Fail(exception, results, current);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "urduseg_evaluate")]
    public static Status Evaluate(ulong handle, NativeOption* options, nuint count, ResultBuffer* report)
    {
        try
        {
            Start(report);
            Segmenter segmenter = (Handles.Find(handle) as SegmenterEngine)?.Segmenter
                ?? throw new ArgumentException($"The handle {handle} is no segmenter.");
            report->Append(Scoring.Evaluate(segmenter, new OptionList(options, count, Scoring.OptionNames)));
            return Status.Ok;
        }
        catch (Exception exception)
        {
            return Fail(exception, report);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "urduseg_free_buffer")]
    public static void FreeBuffer(ResultBuffer* buffer)
    {
        if (buffer is not null)
        {
            buffer->Free();
        }
    }

    private static Status Open(
        NativeOption* options,
        nuint count,
        string[] optionNames,
        Func<OptionList, IEngine> create,
        ulong* handle,
        ResultBuffer* error)
    {
        try
        {
            ArgumentNullException.ThrowIfNull(handle);
            *handle = 0;
            Start(error);
            *handle = Handles.Open(create(new OptionList(options, count, optionNames)));
            return Status.Ok;
        }
        catch (Exception exception)
        {
            return Fail(exception, error);
        }
    }

    private static void Start(ResultBuffer* buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        buffer->Clear();
    }

    private static Status Fail(Exception exception, ResultBuffer* buffer, nuint? batchIndex = null)
    {
        Status status = exception switch
        {
            InputFormatException => Status.BadInput,
            OutOfMemoryException => Status.OutOfMemory,
            ArgumentOutOfRangeException => Status.InternalError,
            ArgumentException or NotSupportedException => Status.BadArgument,
            _ => Status.InternalError,
        };
        if (buffer is null)
        {
            return status;
        }

        try
        {
            buffer->Clear();
            buffer->Append(batchIndex is null ? "" : $"At index {batchIndex} of the batch: ");
            buffer->Append(status == Status.InternalError ? exception.ToString() : exception.Message);
            return status;
        }
        catch (OutOfMemoryException)
        {
            return Status.OutOfMemory;
        }
    }
}
