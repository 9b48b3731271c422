using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Decides which words of the training text are other spellings of which.</summary>
internal sealed class VariantFinder(WordCounts counts, MorphologyTables tables)
{
    private const double LeastLikeness = 0.3;
    private const int SlipRatio = 50;

    // A rarer word is no standard for another.
    private const int LeastStandardCount = 3;

    private readonly HashSet<string> _vouched = tables.StandardWords();

    /// <summary>Each variant's standard spelling, which is itself no variant.</summary>
    public Dictionary<string, string> Find()
    {
        Dictionary<string, Respelling> proposals = counts.Words
            .Where(word => word.Count > 0 && !_vouched.Contains(word.Text))
            .Select(word => (word.Text, Best: Propose(word)))
            .Where(word => word.Best is not null)
            .ToDictionary(word => word.Text, word => word.Best!);

        // Where two words propose each other, the rule that asks for less states the norm.
        Dictionary<string, string> next = proposals
            .Where(pair => !proposals.TryGetValue(pair.Value.Text, out Respelling? back) || back.Text != pair.Key
                || pair.Value.LeastRatio < back.LeastRatio)
            .ToDictionary(pair => pair.Key, pair => pair.Value.Text);
        foreach ((string variant, string standard) in tables.Spellings)
        {
            next[variant] = standard;
        }

        return next.Keys.Select(variant => (Variant: variant, Standard: LastOf(variant, next)))
            .Where(pair => pair.Variant != pair.Standard)
            .ToDictionary();
    }

    // Follows a chain of respellings to its end. A loop ends at its commonest word.
    private string LastOf(string word, Dictionary<string, string> next)
    {
        List<string> chain = [word];
        while (next.TryGetValue(chain[^1], out string? following))
        {
            if (chain.IndexOf(following) is >= 0 and int loop)
            {
                return chain[loop..].Order(StringComparer.Ordinal).MaxBy(text => counts[text].Count)!;
            }

            chain.Add(following);
        }

        return chain[^1];
    }

    private Respelling? Propose(WordUsage word) => Rewrite(new(word.Text, 1, IsSure: true), 0, Respeller.MaxRewrites)
        .Where(respelling => respelling.Text != word.Text && IsBelieved(word, respelling))
        .MaxBy(respelling => counts[respelling.Text].Count / respelling.LeastRatio);

    private bool IsBelieved(WordUsage word, Respelling respelling)
    {
        WordUsage standard = counts[respelling.Text];
        bool isNorm = respelling.LeastRatio < 1 && _vouched.Contains(standard.Text);
        if (!isNorm && standard.Count < Math.Max(LeastStandardCount, word.Count * respelling.LeastRatio))
        {
            return false;
        }

        // The longer two words are, the less likely it is that they differ so little by chance.
        double prior = word.Text.Length switch { <= 3 => 0.2, 4 => 0.4, 5 => 0.7, _ => 1 };
        double least = LeastLikeness / (word.Text.Length switch { <= 4 => 1, 5 => 2, _ => 4 });

        // A slip is far rarer than the word, and in no list of words.
        bool looksLikeSlip = word is { Text.Length: > 3, IsListed: false } && standard.Count > SlipRatio * word.Count;
        least /= looksLikeSlip ? 3 : 1;
        return respelling.IsSure || isNorm || counts.Likeness(word, standard, prior) >= least;
    }

    private IEnumerable<Respelling> Rewrite(Respelling word, int start, int rewrites)
    {
        for (int at = start; at < word.Text.Length && rewrites > 0; at++)
        {
            foreach ((RewriteRule rule, double ratio, bool isSure) in tables.SpellingRules)
            {
                if (rule.From[0] == word.Text[at] && rule.Matches(word.Text, at))
                {
                    string text = new(rule.Apply(word.Text, at, new char[word.Text.Length + rule.To.Length]));
                    double least = start == 0 ? ratio : Math.Max(ratio, word.LeastRatio);
                    var next = new Respelling(text, least, word.IsSure && isSure);
                    int end = at + Math.Max(1, rule.To.Length);
                    foreach (Respelling result in Rewrite(next, end, rewrites - 1).Prepend(next))
                    {
                        yield return result;
                    }
                }
            }
        }
    }

    private sealed record Respelling(string Text, double LeastRatio, bool IsSure);
}
