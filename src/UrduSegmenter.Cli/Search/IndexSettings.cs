using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>The settings that a user asked for. Null keeps an index's own, or gives a new index the default.</summary>
internal sealed record IndexSettings(
    UrduTermRules? TermRules = null, string? UserDictionary = null, StoredModel? Model = null)
{
    /// <summary>The format to write with. An index that has documents cannot change its own.</summary>
    /// <param name="existing">Null where there is no index yet.</param>
    /// <param name="documentCount">How many documents the index holds.</param>
    /// <param name="path">The index's folder, for errors.</param>
    public IndexFormat Resolve(IndexFormat? existing, int documentCount, string path)
    {
        IndexFormat own = existing ?? new(TermRulesOption.Newest);
        var asked = new IndexFormat(
            TermRules ?? own.TermRules, UserDictionary ?? own.UserDictionary, Model?.FileName ?? own.Model);
        return asked == own || documentCount == 0
            ? asked
            : throw new InputFormatException(path, 0, Conflict(own, asked));
    }

    private static string Conflict(IndexFormat own, IndexFormat asked)
    {
        if (own.TermRules != asked.TermRules)
        {
            return $"the index was built with term rules {TermRulesOption.NameOf(own.TermRules)}. "
                + "Leave out --term-rules, "
                + (asked.TermRules > own.TermRules ? "or run 'urduseg upgrade' first." : "or name a new folder.");
        }

        return own.Model != asked.Model
            ? "the index was built with another model. Leave out --model, or name a new folder."
            : "the index was built with another user dictionary, or with none. "
                + "Leave out --user-dict, or name a new folder.";
    }
}
