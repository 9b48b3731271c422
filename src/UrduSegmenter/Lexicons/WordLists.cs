using UrduSegmenter.Model;

namespace UrduSegmenter.Lexicons;

/// <summary>
/// The editable lists, tied to one model's word ids. This happens at run time, so an edit needs no training.
/// </summary>
internal sealed class WordLists
{
    private readonly ShippedLists _lists;
    private readonly Roles[] _rolesByWord;

    // Holds each word's roles in place of an id.
    private readonly Trie _rolesOfUnknownWords;

    public WordLists(SegmenterModel model, ShippedLists lists)
    {
        _lists = lists;
        _rolesByWord = new Roles[model.Words.Length];
        var unknown = new TrieBuilder();
        foreach (ListedWord word in _lists.Words)
        {
            Add(word.Codes, word.Role, isPart: true);
        }

        foreach (byte[][] compound in Compounds.Entries)
        {
            Add(PhraseTable.Spelling(compound), Roles.StartsCompound, isPart: false);
            for (int i = 0; i < compound.Length; i++)
            {
                Add(compound[i], i == 0 ? Roles.StartsCompound : Roles.None, isPart: true);
            }
        }

        _rolesOfUnknownWords = unknown.Build()
            ?? throw new InvalidOperationException("The shipped lists are too large.");

        void Add(byte[] letters, Roles role, bool isPart)
        {
            if (model.Trie.Find(letters) is { Word: not WordInfo.Unknown } known)
            {
                _rolesByWord[known.Word] |= role;
            }
            else if (isPart)
            {
                unknown.Add(letters, TrieNode.ForWord(unknown.Find(letters).Word | (int)role, 0));
                MissingWords.Add(letters);
            }
        }
    }

    public PhraseTable Compounds => _lists.Compounds;

    /// <summary>Listed parts that the model lacks, which the matchers must find all the same.</summary>
    public List<byte[]> MissingWords { get; } = [];

    /// <summary>The roles of each word of the model, by its id.</summary>
    public ReadOnlySpan<Roles> RolesByWord => _rolesByWord;

    /// <summary>The roles of a part that the model lacks. Any such part may be a whole compound, typed solid.</summary>
    public Roles RolesOfUnknown(ReadOnlySpan<byte> letters) =>
        Roles.StartsCompound | (Roles)_rolesOfUnknownWords.Find(letters).Word;

    public bool IsLatinShortening(ReadOnlySpan<char> word)
    {
        foreach (string shortening in _lists.LatinShortenings)
        {
            if (word.SequenceEqual(shortening))
            {
                return true;
            }
        }

        return false;
    }
}
