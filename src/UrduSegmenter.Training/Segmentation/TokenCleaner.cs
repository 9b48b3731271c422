using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Decides what each counted token really is: a word, several words typed without their spaces, or noise.
/// It goes by the gold sets first, and then by how often the spaced form occurs.
/// </summary>
internal sealed class TokenCleaner
{
    // The shares of spaces that typists leave out, after a letter that does not join and after one that does.
    private const double InvisibleOmissions = 0.03;
    private const double VisibleOmissions = 0.0005;

    // A token with this many uses teaches the spelling model, and may be taken for usually solid.
    private const int CommonUses = 5;

    // A pair typed apart this often is a phrase, and this often counts towards its words' omission rates.
    private const int OftenSpaced = 5;
    private const int RatedSpaced = 3;

    // A token with a medial bari ye is two words if they have at least one use for this many of its twin with choti ye.
    private const int MedialYeOdds = 20;

    // Uses that keep a token as a word: any token; one that starts with do-chashmi heh; in the gold, a misshapen one.
    private const int AttestedUses = 2;
    private const int InitialHehUses = 100;
    private const int MisshapenGoldUses = 3;

    // A shorter listed word that no text has would match by chance more often than for real.
    private const int UnseenListedLength = 6;

    private const int MinStemLength = 3;
    private const int MaxEndingLength = 3;

    // What an unmarked invisible gap counts for, in gold that marks only the visible ones.
    private const double LenientGoldWeight = 0.25;

    // A solid token in the gold is a slip if the gold, and typed text, have it apart this many times as often.
    private const int GoldSlipOdds = 5;
    private const int GoldSlipTypedOdds = 10;

    // Where the gap does not show, lenient gold is overruled once typed text has it apart this many times as often.
    private const int LenientGoldTypedOdds = 2;

    // A token that the gold has only apart is glued if its typed and gold uses apart, multiplied, are this many times
    // its solid uses.
    private const int GoldApartOdds = 3;

    // A typo is at most this many times as common as its words' omission rate predicts, and at most between these
    // multiples of the spaced form.
    private const double RateAllowance = 25;
    private const double MinTypoShare = 0.25;
    private const double MaxTypoShare = 4;

    // How much likelier a listed token is to be a word.
    private const double ListedOdds = 3;

    // The count of a pair that was never seen, at most, and as a share of what its words' counts predict.
    private const double UnseenPairCount = 0.3;

    private readonly Tallies _raw;
    private readonly TokenIndex _index;
    private readonly SpellingModel _spelling;
    private readonly int[][] _readings;
    private readonly Omissions[] _omittedAfter, _omittedBefore;
    private readonly double _tokenCount;
    private readonly int _typeCount;

    private TokenCleaner(Tallies raw)
    {
        _raw = raw;
        _index = raw.Index;
        _readings = new int[_index.Count][];
        int[] common =
            [.. Enumerable.Range(2, _index.Count - 2).Where(id => Uses(id) >= CommonUses || raw[id].Gold > 0)];
        _spelling = SpellingTrainer.Train(common.Select(_index.CodesOf));
        _typeCount = 2 * common.Length;
        _tokenCount = 1 + Enumerable.Range(0, _index.Count).Sum(id => (double)raw[id].Typed);
        (_omittedAfter, _omittedBefore) = (new Omissions[_index.Count], new Omissions[_index.Count]);
        foreach (((int first, int second), PairTally pair) in raw.Pairs)
        {
            if (pair.Spaced < RatedSpaced || Math.Min(first, second) <= WordInfo.Edge)
            {
                continue;
            }

            // Each pair counts about alike, so that one that is also a real word cannot set the rate.
            int solid = _index.FindSolid(first, second);
            float glued = solid == WordInfo.Unknown ? 0 : raw[solid].Typed, weight = MathF.Log(pair.Spaced);
            _omittedAfter[first].Add(glued / (glued + pair.Spaced), weight);
            _omittedBefore[second].Add(glued / (glued + pair.Spaced), weight);
        }
    }

    /// <summary>The tallies of the words that are left, with each glued token counted as its pieces.</summary>
    public static Tallies Clean(Tallies raw, out List<int> words)
    {
        var cleaner = new TokenCleaner(raw);
        cleaner.ReadTokens();
        words = [.. Enumerable.Range(2, raw.Index.Count - 2).Where(cleaner.IsWord)];
        return new TokenRecounter(raw, cleaner._readings, cleaner.IsWord).Recount();
    }

    private double Uses(int id) => Math.Max(_raw[id].Typed, _raw[id].Counted);

    private bool IsWord(int id) => id > WordInfo.Edge && _readings[id] is [int only] && only == id;

    // Shorter tokens come first, so that a token's pieces are already settled. Of one length, those with a medial bari
    // ye come last, since they may take the reading of their twin with choti ye.
    private void ReadTokens()
    {
        (_readings[WordInfo.Unknown], _readings[WordInfo.Edge]) = ([WordInfo.Unknown], [WordInfo.Edge]);
        foreach (int id in Enumerable.Range(2, _index.Count - 2).OrderBy(
            id => (2 * _index[id].Length) + (HasMedialYe(id) ? 1 : 0)))
        {
            _readings[id] = _raw[id].Required ? [id] : Read(id);
        }
    }

    private bool HasMedialYe(int id) => _index.CodesOf(id).AsSpan(..^1).Contains(Letters.BariYe);

    private int[] Read(int id)
    {
        TokenTally token = _raw[id];
        byte[] codes = _index.CodesOf(id);
        if (token is { Typed: 0, Counted: 0, Gold: 0, Listed: false })
        {
            return _readings[WordInfo.Unknown];
        }

        Split best = BestSplit(id);
        if (HasMedialYe(id))
        {
            int twin = _index.Find(UrduNormalizer.Normalize(_index[id]));
            return best.Pieces is not null && (twin == WordInfo.Unknown || best.Spaced * MedialYeOdds > Uses(twin))
                ? best.Pieces
                : _readings[twin];
        }

        if (best.Pieces is not null && IsGlued(id, best))
        {
            return best.Pieces;
        }

        // Some typists use do-chashmi heh for every heh.
        bool starts = Letters.CanStartWord(codes[0])
            || (codes[0] == Letters.DoChashmiHeh && token.Typed + token.Counted >= InitialHehUses);
        bool plausible = starts && codes[^1] != Letters.YeHamza && codes.Length > 1;

        bool attested = token.Gold > 0 || token.Trusted || token.Typed + token.Counted >= AttestedUses
            || (token.Listed && (codes.Length >= UnseenListedLength || Uses(id) > 0));
        bool vouched = token.Gold >= MisshapenGoldUses || token.Trusted || codes is [Letters.Waw or Letters.AlefMadda];
        return (plausible ? attested : vouched) ? [id] : ReadAsInflected(id);
    }

    // Tokens too rare to keep stand for the words that the model will lack, so they teach it how often those are
    // inflections.
    private int[] ReadAsInflected(int id)
    {
        ReadOnlySpan<char> text = _index[id];
        for (int cut = Math.Max(MinStemLength, text.Length - MaxEndingLength); cut < text.Length; cut++)
        {
            (int stem, int ending) = (_index.Find(text[..cut]), _index.Find(text[cut..]));
            if (_raw[ending].IsEnding && IsWord(stem))
            {
                return [stem, ending];
            }
        }

        return _readings[WordInfo.Unknown];
    }

    private bool IsGlued(int id, Split split)
    {
        TokenTally token = _raw[id];
        double uses = Math.Max(Uses(id), 0.5);

        // A gold set that marks only visible part gaps says little by leaving an invisible one unmarked.
        double whole = split.IsVisible
            ? token.Gold
            : token.StrictGold + ((token.Gold - token.StrictGold) * LenientGoldWeight);
        if (split.GoldJoined > whole)
        {
            return true;
        }

        // The gold sets have their own few slips.
        if (!token.Trusted && split.IsVisible && split.GoldApart > GoldSlipOdds * token.Gold
            && split.Spaced > GoldSlipTypedOdds * uses)
        {
            return true;
        }

        if (token.Gold > 0)
        {
            return !token.Trusted && token.StrictGold == 0 && !split.IsVisible
                && split.Spaced > LenientGoldTypedOdds * uses && split.GoldApart > whole;
        }

        if (split.GoldApart > 0 && split.Spaced * split.GoldApart > GoldApartOdds * uses)
        {
            return true;
        }

        // A typo is never commoner than the right spelling, and one that shows is far rarer. An affix is still cut off,
        // since its merge pass joins it again.
        bool usuallySolid = token.Listed && uses >= CommonUses
            && uses > split.Spaced * (split.IsVisible ? MinTypoShare : 1)
            && split.Pieces is [int head, int tail] && (_raw[head].Roles & Roles.Prefix) == 0
            && (_raw[tail].Roles & Roles.Suffix) == 0;
        if (token.Trusted || usuallySolid)
        {
            return false;
        }

        // Some words lose their spaces far more often than others. Well above their rate, the token is a word of its
        // own.
        double rate = Math.Max(_omittedAfter[split.Pieces![0]].Rate, _omittedBefore[split.Pieces[^1]].Rate);
        if (split.Spaced >= 1 && uses <= split.Spaced * Math.Clamp(RateAllowance * rate, MinTypoShare, MaxTypoShare))
        {
            return true;
        }

        // Pairs alone understate how often a set phrase occurs.
        if (split.Pieces.Length > 2 && !token.Listed && uses <= MaxTypoShare * split.Spaced)
        {
            return true;
        }

        // A rare token is whichever is likelier to turn up at all: this typo, or a word spelled like this.
        double spelled = Cost.ToProbability(_spelling.Cost(_index.CodesOf(id)));
        double asWord = _typeCount * spelled * (token.Listed ? ListedOdds : 1);
        return split.Typos > asWord * Math.Pow(2, Math.Min(uses, 200) - 1);
    }

    private Split BestSplit(int id)
    {
        ReadOnlySpan<char> text = _index[id];
        byte[] codes = _index.CodesOf(id);
        Split best = default;
        for (int cut = 1; cut < text.Length; cut++)
        {
            int head = _index.Find(text[..cut]);
            if (!IsWord(head) || _raw[head].IsEnding || ReadTail(head, text[cut..]) is not { } tail
                || _raw[tail[^1]].IsEnding)
            {
                continue;
            }

            Split split = Weigh([head, .. tail]);

            // Of the lone letters, only the conjunction "o" is often typed against the word before it.
            bool endsWithLink = codes[cut] == Letters.Waw && !Letters.Joins(codes[cut - 1])
                && split.Spaced >= OftenSpaced;
            bool loneLetter = (cut == 1 && codes[0] is not (Letters.Waw or Letters.AlefMadda))
                || (cut == text.Length - 1 && !endsWithLink);
            if ((!loneLetter || split.GoldJoined + split.GoldApart > 1)
                && (split.GoldJoined, split.Typos).CompareTo((best.GoldJoined, best.Typos)) > 0)
            {
                best = split;
            }
        }

        return best;
    }

    // The tail of a long glued phrase was never typed by itself. It is read as words that often follow each other,
    // longest first.
    private int[]? ReadTail(int before, ReadOnlySpan<char> text)
    {
        if (_readings[_index.Find(text)] is not [WordInfo.Unknown] and var reading)
        {
            return reading;
        }

        for (int cut = text.Length - 2; cut >= 2; cut--)
        {
            int head = _index.Find(text[..cut]);
            if (IsWord(head) && _raw.Find(before, head).Spaced >= OftenSpaced && ReadTail(head, text[cut..]) is { } tail
                && _raw.Find(head, tail[0]).Spaced >= OftenSpaced)
            {
                return [head, .. tail];
            }
        }

        return null;
    }

    private Split Weigh(int[] pieces)
    {
        double spaced = _raw[pieces[0]].Typed + 0.5, omissions = 1, joined = double.MaxValue, apart = double.MaxValue;
        bool visible = false;
        for (int i = 1; i < pieces.Length; i++)
        {
            PairTally pair = _raw.Find(pieces[i - 1], pieces[i]);
            double first = _raw[pieces[i - 1]].Typed + 0.5;
            double predicted = UnseenPairCount * first * (_raw[pieces[i]].Typed + 0.5) / _tokenCount;
            spaced *= (pair.Spaced > 0 ? pair.Spaced : Math.Min(UnseenPairCount, predicted)) / first;
            bool joins = Letters.Joins(_index.CodesOf(pieces[i - 1])[^1]);
            omissions *= joins ? VisibleOmissions : InvisibleOmissions;
            visible |= joins;
            joined = Math.Min(joined, pair.GoldJoined);
            apart = Math.Min(apart, pair.GoldApart);
        }

        return new(pieces, spaced, spaced * omissions, visible, joined, apart);
    }

    /// <summary>The share of spaces that typists omit on one side of a word.</summary>
    private struct Omissions
    {
        // A word with few pairs is taken to lose few spaces.
        private const int PriorWeight = 20;

        private float _omitted, _weight;

        public readonly double Rate => _omitted / (_weight + PriorWeight);

        public void Add(float share, float weight) =>
            (_omitted, _weight) = (_omitted + (share * weight), _weight + weight);
    }

    /// <summary>A way to read a token as several words.</summary>
    /// <param name="Pieces">The words; null where there is no such reading.</param>
    /// <param name="Spaced">How often they are typed with their spaces.</param>
    /// <param name="Typos">How often they would be typed without, at the usual rates.</param>
    /// <param name="IsVisible">Whether a cut follows a joining letter.</param>
    /// <param name="GoldJoined">How often the gold sets have them as parts of a word.</param>
    /// <param name="GoldApart">How often the gold sets have them as separate words.</param>
    private readonly record struct Split(
        int[]? Pieces, double Spaced, double Typos, bool IsVisible, double GoldJoined, double GoldApart);
}
