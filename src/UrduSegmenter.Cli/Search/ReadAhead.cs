using System.Runtime.ExceptionServices;

namespace UrduSegmenter.Cli.Search;

/// <summary>Reads a bounded number of documents before they are asked for.</summary>
internal static class ReadAhead
{
    public const int MostDocuments = 256;
    public const int MostCharacters = 1 << 20;

    /// <summary>Gives the same documents. An error in reading them still comes after those before it.</summary>
    /// <param name="documents">The documents.</param>
    /// <param name="announce">Is told of each as soon as it is read.</param>
    public static IEnumerable<TextRecord> Of(IEnumerable<TextRecord> documents, Action<TextRecord> announce)
    {
        var ahead = new Queue<TextRecord>();
        long characters = 0;
        ExceptionDispatchInfo? error;
        using IEnumerator<TextRecord> reader = documents.GetEnumerator();
        while (TryMoveNext(reader, out error))
        {
            announce(reader.Current);
            ahead.Enqueue(reader.Current);
            characters += LengthOf(reader.Current);
            while (ahead.Count > MostDocuments || characters > MostCharacters)
            {
                characters -= LengthOf(ahead.Peek());
                yield return ahead.Dequeue();
            }
        }

        while (ahead.TryDequeue(out TextRecord? document))
        {
            yield return document;
        }

        error?.Throw();
    }

    private static long LengthOf(TextRecord document) => (long)document.Title.Length + document.Text.Length;

    private static bool TryMoveNext(IEnumerator<TextRecord> reader, out ExceptionDispatchInfo? error)
    {
        try
        {
            error = null;
            return reader.MoveNext();
        }
        catch (Exception caught) when (caught is not OperationCanceledException)
        {
            error = ExceptionDispatchInfo.Capture(caught);
            return false;
        }
    }
}
