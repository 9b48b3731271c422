using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Reads Roman words in their context.</summary>
internal sealed class SentenceReader(PhraseFinder phrases)
{
    public List<Candidate> Read(List<TextRun> runs, int count)
    {
        List<Item> items = Arrange(runs);
        bool isShouted = items.All(item => item.Word is null || item.IsCapitals);
        var lattice = new SentenceLattice(phrases.Bigrams, count);
        for (int at = 0; at < items.Count; at++)
        {
            lattice.Advance(at);
            foreach ((Phrase phrase, int length) in Find(items, at, isShouted))
            {
                lattice.Add(at, at + length, items[at].Before, phrase);
            }
        }

        return lattice.Read(items.Count);
    }

    // Spaces and hyphens link two words; anything else between them is an item that breaks the context, as is the end.
    private static List<Item> Arrange(List<TextRun> runs)
    {
        var items = new List<Item>();
        string link = "";
        foreach ((int index, TextRun run) in runs.Index())
        {
            if (run.IsWord)
            {
                items.Add(new Item(link, RomanLetters.Fold(run.Text), !run.Text.Any(char.IsLower)));
                link = "";
            }
            else if (index > 0 && index < runs.Count - 1
                && (run.Text == "-" || run.Text.All(c => c is ' ' or '\u00A0')))
            {
                link = run.Text;
            }
            else
            {
                items.Add(new Item(run.Text));
            }
        }

        if (items is not [.., { Word: null }])
        {
            items.Add(new Item(""));
        }

        // The hyphens of jang-e-azeem belong to the Roman spelling.
        for (int at = 1; at < items.Count - 1; at++)
        {
            if (items[at].Word is "e" or "i" or "o" or "ul" && items[at].Before == "-")
            {
                items[at] = items[at] with { Before = " " };
                items[at + 1] = items[at + 1] is { Word: not null, Before: "-" }
                    ? items[at + 1] with { Before = " " }
                    : items[at + 1];
            }
        }

        return items;
    }

    // The phrases that start at an item, each with the number of items that it covers.
    private IEnumerable<(Phrase Phrase, int Length)> Find(List<Item> items, int at, bool isShouted)
    {
        if (items[at].Word is not { } word)
        {
            return [(new Phrase("", BigramModel.Edge, BigramModel.Edge, 0), 1)];
        }

        IEnumerable<Phrase> single =
            phrases.ForWord(word).Concat(items[at].IsCapitals && !isShouted ? phrases.Abbreviated(word) : []);
        if (items[at + 1].Word is not { } next)
        {
            return single.Select(phrase => (phrase, 1));
        }

        IEnumerable<Phrase> both = phrases.Joined(word, next).Concat(phrases.JoinedAtArticle(word, next))
            .Concat(phrases.WithArticleMoved(word, next));
        if (next is "e" or "i" or "ye" && items[at + 2].Word is not null
            && !(items[at + 1].IsCapitals && !isShouted && next == "i"))
        {
            // Apart, ye is far more often the pronoun.
            bool isIzafat = next != "ye" || items[at + 1].Before == "-";
            both = both.Concat(phrases.ForWord(word).Where(_ => isIzafat)
                .Select(phrase => phrase.Plus(SentenceWeights.Izafat)));
        }

        return single.Concat(phrases.WithoutIzafat(word)).Select(phrase => (phrase, 1))
            .Concat(both.Select(phrase => (phrase, 2)));
    }

    /// <summary>A folded word with the link before it, or else text that passes through.</summary>
    private readonly record struct Item(string Before, string? Word = null, bool IsCapitals = false);
}
