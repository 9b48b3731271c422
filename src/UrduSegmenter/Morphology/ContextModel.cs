namespace UrduSegmenter.Morphology;

/// <summary>
/// The chance of each neighbour beside each kind of reading, for naive Bayes. A reading's kind is its role: its part
/// of speech, with verbs and postpositions divided by form. A neighbour is known by its cue: the commonest words have
/// one each, the hosts of the light verb "to do" share one, and the others share that of their part of speech.
/// </summary>
internal sealed class ContextModel
{
    public const int RoleCount = GenitiveRole + 1;
    public const int BoundaryCue = (int)PartOfSpeech.Verb + 1;
    public const int HostCue = BoundaryCue + 1;
    public const int FirstWordCue = HostCue + 1;

    private const int GenitiveRole = (int)PartOfSpeech.Verb + (FormTag.Copula - FormTag.Stem) + 1;

    private readonly Dictionary<string, int> _wordCues = [];
    private readonly float[] _chances;

    /// <param name="cueWords">The words that have cues of their own.</param>
    /// <param name="hosts">The words that "to do" follows more often than a genitive does.</param>
    /// <param name="chances">For each cue, each role's chance of having it before, then of having it after.</param>
    public ContextModel(string[] cueWords, string[] hosts, float[] chances)
    {
        CueWords = cueWords;
        Hosts = hosts;
        _chances = chances;
        foreach (string host in hosts)
        {
            _wordCues[host] = HostCue;
        }

        for (int i = 0; i < cueWords.Length; i++)
        {
            _wordCues[cueWords[i]] = FirstWordCue + i;
        }
    }

    public string[] CueWords { get; }

    public string[] Hosts { get; }

    public ReadOnlySpan<float> Chances => _chances;

    public static int RoleOf(PartOfSpeech partOfSpeech, FormTag tag) => partOfSpeech switch
    {
        PartOfSpeech.Verb => (int)PartOfSpeech.Verb + (tag - FormTag.Stem),
        PartOfSpeech.Postposition when tag == FormTag.Genitive => GenitiveRole,
        _ => (int)partOfSpeech,
    };

    public static int CueOf(PartOfSpeech partOfSpeech) => (int)partOfSpeech;

    public static int IndexOf(int role, int cue, bool after) => (((2 * cue) + (after ? 1 : 0)) * RoleCount) + role;

    public static int ChanceCount(int cueWords) => IndexOf(0, FirstWordCue + cueWords, after: false);

    public int CueOf(string word, PartOfSpeech likeliest) => _wordCues.GetValueOrDefault(word, CueOf(likeliest));

    public float Before(int role, int cue) => _chances[IndexOf(role, cue, after: false)];

    public float After(int role, int cue) => _chances[IndexOf(role, cue, after: true)];
}
