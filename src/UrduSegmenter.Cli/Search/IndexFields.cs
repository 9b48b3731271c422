using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace UrduSegmenter.Cli.Search;

/// <summary>The fields of an index's documents, beside <see cref="IndexFormat.BodyField"/>.</summary>
internal static class IndexFields
{
    public const string Id = "id";
    public const string Title = "title";
    public const string Text = "text";

    /// <summary>The full path of the document's file, or "-". The first release did not record it.</summary>
    public const string Source = "source";

    /// <summary>A mark of the run that wrote the document, which tells it from rows that its file has lost.</summary>
    public const string Run = "run";

    public static Document DocumentOf(TextRecord record, string? source, string run)
    {
        Document document =
        [
            new StringField(Id, record.Id, Field.Store.YES),
            new StoredField(Title, record.Title),
            new StoredField(Text, record.Text),
            new TextField(IndexFormat.BodyField, record.Body, Field.Store.NO),
            new StringField(Run, run, Field.Store.NO),
        ];
        if (source is not null)
        {
            document.Add(new StringField(Source, source, Field.Store.YES));
        }

        return document;
    }

    public static TextRecord RecordOf(Document document) =>
        new(document.Get(Id), document.Get(Title), document.Get(Text));

    /// <summary>A field's values that start with a prefix, each with the first live document that has it.</summary>
    public static IEnumerable<(string Value, int Document)> ValuesOf(
        IndexReader reader, string field, string prefix = "")
    {
        var start = new BytesRef(prefix);
        TermsEnum? terms = MultiFields.GetTerms(reader, field)?.GetEnumerator();
        if (terms is null || terms.SeekCeil(start) == TermsEnum.SeekStatus.END)
        {
            yield break;
        }

        IBits? live = MultiFields.GetLiveDocs(reader);
        DocsEnum? documents = null;
        for (bool more = true; more && StringHelper.StartsWith(terms.Term, start); more = terms.MoveNext())
        {
            documents = terms.Docs(live, documents, DocsFlags.NONE);
            if (documents.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                yield return (terms.Term.Utf8ToString(), documents.DocID);
            }
        }
    }
}
