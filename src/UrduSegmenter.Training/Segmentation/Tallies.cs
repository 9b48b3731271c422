using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Two tokens in a row.</summary>
internal readonly record struct Pair(int First, int Second)
{
    public override int GetHashCode() => (First * 1000003) + Second;
}

/// <summary>What the sources say about a pair.</summary>
internal struct PairTally
{
    /// <summary>Its count, with each source at its weight.</summary>
    public float Weight;

    /// <summary>The share of <see cref="Weight"/> that is left after discounting.</summary>
    public float Mass;

    /// <summary>How often people typed it with a space, and without.</summary>
    public float Spaced, Glued;

    /// <summary>How often the gold sets have it as two words, and as two parts of one.</summary>
    public float GoldApart, GoldJoined;

    /// <summary>What a word list or a base model says.</summary>
    public JoinEvidence Evidence;

    public void Add(in PairTally other)
    {
        Weight += other.Weight;
        Mass += other.Mass;
        Spaced += other.Spaced;
        Glued += other.Glued;
        GoldApart += other.GoldApart;
        GoldJoined += other.GoldJoined;
        Evidence = other.Evidence > Evidence ? other.Evidence : Evidence;
    }
}

/// <summary>What the sources say about a token, apart from its pairs.</summary>
internal struct TokenTally
{
    /// <summary>How often it was typed, in the sources that also give pairs.</summary>
    public float Typed;

    /// <summary>Its count in plain word counts.</summary>
    public float Counted;

    /// <summary>How often it is one part in the gold sets; and in those of them that mark every part.</summary>
    public float Gold, StrictGold;

    /// <summary>Weight for it to follow words that it was never seen with, and for such words to follow it.</summary>
    public float AfterUnseen, BeforeUnseen;

    public bool Listed;

    /// <summary>A base model or a shipped list has it, so only gold may cut it.</summary>
    public bool Trusted;
    public bool Vetted;

    /// <summary>A shipped list or a user's has it, so it stays a word whatever else is true.</summary>
    public bool Required;

    /// <summary>The shipped lists that it is on.</summary>
    public Roles Roles;

    public readonly bool IsEnding => (Roles & Roles.Ending) != 0;
}

/// <summary>Token and pair counts over one <see cref="TokenIndex"/>.</summary>
internal sealed class Tallies(TokenIndex index)
{
    private TokenTally[] _tokens = new TokenTally[1024];

    public TokenIndex Index => index;

    public Dictionary<Pair, PairTally> Pairs { get; private init; } = [];

    public ref TokenTally this[int token]
    {
        get
        {
            if (token >= _tokens.Length)
            {
                Array.Resize(ref _tokens, 2 * token);
            }

            return ref _tokens[token];
        }
    }

    public ref PairTally this[int first, int second] =>
        ref CollectionsMarshal.GetValueRefOrAddDefault(Pairs, new(first, second), out _);

    /// <summary>
    /// A source's weight. It falls with the root of its size, so that a huge corpus does not drown out the others.
    /// </summary>
    public static float WeightOf(double tokenCount) => (float)Math.Sqrt(6e6 / Math.Max(tokenCount, 1e4));

    public PairTally Find(int first, int second) => Pairs.GetValueOrDefault(new(first, second));

    public Tallies Clone() => new(index) { _tokens = (TokenTally[])_tokens.Clone(), Pairs = new(Pairs) };

    /// <summary>Adds one source's pairs, discounted as in modified Kneser-Ney smoothing.</summary>
    public void AddPairs(Dictionary<Pair, float> counts, float weight, bool typed)
    {
        foreach (((int first, int second), float count) in counts)
        {
            ref PairTally pair = ref this[first, second];
            pair.Weight += weight * count;
            pair.Mass += weight * Math.Max(0, count - (count <= 1 ? 0.8f : count <= 2 ? 1.1f : 1.4f));
            pair.Spaced += typed ? count : 0;
            this[second].Typed += typed ? count : 0;
        }
    }

    public static void Count(Dictionary<Pair, float> counts, int first, int second, float count = 1)
    {
        if (first != WordInfo.Edge || second != WordInfo.Edge)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, new(first, second), out _) += count;
        }
    }
}
