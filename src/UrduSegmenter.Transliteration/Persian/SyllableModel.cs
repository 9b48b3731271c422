using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>
/// The statistical approach, as an acceptor of letter rules. It cuts them into syllables of the six types, rejects
/// those that break the phonotactic constraints, and charges each for its type after the previous type, for its written
/// letters, and for its vowel given those letters. Without the middle term, chains of CV would win by their type alone.
/// </summary>
internal sealed class SyllableModel(ConditionalCounts counts) : ITransducer
{
    // The probability that smoothing starts from: all letter rules are equally likely.
    private const float AnyRule = 1f / 64;

    // The cost, in nats, of a letter that is not sounded.
    private const float SilentLetter = 3;

    // Vowels that look alike on the page, such as the three that are not written, share a number; so do equal sounds.
    private static readonly int[] Looks = FirstWithSame(rule => (rule.Role, Marks.Strip(rule.Letters)));
    private static readonly int[] Sounds = FirstWithSame(rule => rule.Sound);

    private enum Table
    {
        Type = 1,
        Onset,
        Look,
        Coda,
        Cluster,
        VowelByShape,
        VowelByOnset,
        VowelBySyllable,
    }

    public long Start => Syllable.AtStart.State;

    public float FinalCost(long state) =>
        Syllable.Of(state) is { CanEndWord: true } last ? CostOf(last, nextOnset: 0, isLast: true) : Transducer.Never;

    public void AddMoves(long state, char input, List<Move> moves)
    {
        if (input == Transducer.Epsilon
            || Advance(Syllable.Of(state), (byte)input, out Syllable? ended) is not { } next)
        {
            return;
        }

        float cost = ended is { } syllable ? CostOf(syllable, next.Onset, isLast: false)
            : next.State == state ? SilentLetter : 0;
        if (float.IsFinite(cost))
        {
            moves.Add(new Move(input, cost, next.State));
        }
    }

    /// <summary>Reads one more rule, which may end a syllable. Gives null where no syllable can hold it.</summary>
    public static Syllable? Advance(Syllable current, byte rule, out Syllable? ended)
    {
        ended = null;
        switch (LetterRules.All[rule].Role)
        {
            case SoundRole.Consonant:
                return current.WithConsonant(rule);
            case SoundRole.Vowel when current.Vowel == 0:
                return current with { Vowel = rule };
            case SoundRole.Vowel:
                (ended, Syllable next) = current.Before(rule);
                return next;
            default:
                return current;
        }
    }

    private static int[] FirstWithSame<T>(Func<LetterRule, T> key) =>
        [.. LetterRules.All.Select(rule => Array.FindIndex(LetterRules.All, other => key(other)!.Equals(key(rule))))];

    private static long Context(Table table, int a = 0, int b = 0, int c = 0, int d = 0) =>
        ((long)table << 32) | ((long)a << 24) | ((long)b << 16) | ((long)c << 8) | (uint)d;

    /// <summary>Lists a syllable's events, so that counting and scoring cannot disagree.</summary>
    public static void Visit<T>(Syllable syllable, bool isLast, ref T events)
        where T : struct, IEvents
    {
        int look = Looks[syllable.Vowel], type = (int)syllable.Type, last = isLast ? 1 : 0;
        int shape = (type << 2) | (last << 1) | (syllable.Previous == SyllableType.Edge ? 1 : 0);
        events.Add(type, Context(Table.Type, (int)syllable.Previous));
        if (isLast)
        {
            events.Add((int)SyllableType.Edge, Context(Table.Type, type));
        }

        events.Add(look, Context(Table.Look, shape));
        if (syllable.Onset != 0)
        {
            events.Add(syllable.Onset, Context(Table.Onset, (int)syllable.Previous));
        }

        if (syllable.First != 0)
        {
            events.Add(syllable.First, Context(Table.Coda, syllable.CodaLength, last));
        }

        if (syllable.Second != 0)
        {
            events.Add(Sounds[syllable.Second], Context(Table.Cluster, Sounds[syllable.First]));
        }

        events.Add(
            syllable.Vowel,
            Context(Table.VowelByShape, look, shape),
            Context(Table.VowelByOnset, look, shape, syllable.Onset),
            Context(Table.VowelBySyllable, look, syllable.Onset, syllable.First, syllable.Second | (last << 7)));
    }

    private float CostOf(Syllable syllable, byte nextOnset, bool isLast)
    {
        if (BreaksConstraints(syllable, nextOnset))
        {
            return Transducer.Never;
        }

        var scorer = new Scorer(counts);
        Visit(syllable, isLast, ref scorer);
        return -MathF.Log(scorer.Probability);
    }

    // A syllable cannot end in oy, uv or iy (but for half of a doubled glide), nor in a cluster that no known word has.
    private bool BreaksConstraints(Syllable syllable, byte nextOnset) =>
        ((LetterRules.All[syllable.Vowel].Sound, LetterRules.All[syllable.First].Sound)
            is ("o", "y") or ("u", "v") or ("i", "y")
            && LetterRules.All[nextOnset].Sound != LetterRules.Doubling)
        || (syllable.Second != 0
        && !counts.Contains(Context(Table.Cluster, Sounds[syllable.First]), Sounds[syllable.Second]));

    /// <summary>Receives the events of <see cref="Visit"/>, to score or to count them.</summary>
    public interface IEvents
    {
        /// <summary>An outcome, and its contexts from the most general to the most specific.</summary>
        void Add(int outcome, params ReadOnlySpan<long> contexts);
    }

    private struct Scorer(ConditionalCounts counts) : IEvents
    {
        public float Probability { get; private set; } = 1;

        public void Add(int outcome, params ReadOnlySpan<long> contexts)
        {
            float probability = AnyRule;
            foreach (long context in contexts)
            {
                probability = counts.Probability(context, outcome, probability);
            }

            Probability *= probability;
        }
    }
}
