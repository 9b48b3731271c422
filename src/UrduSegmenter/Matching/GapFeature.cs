namespace UrduSegmenter.Matching;

/// <summary>
/// The gap classifier's feature templates. Left and right are the parts at the gap; before and after are their other
/// neighbours. Association is the pair's pointwise mutual information. A template's number salts its features' hashes,
/// so the numbers are part of the model format.
/// </summary>
internal enum GapFeature : uint
{
    /// <summary>How the gap was typed, and any izafat or final mark at it.</summary>
    Typing = 0,
    LeftWord = 1,
    RightWord = 2,
    WordPair = 3,
    PairAndWordBefore = 4,
    PairAndWordAfter = 5,
    LeftClass = 6,
    RightClass = 7,
    ClassPair = 8,
    ClassBefore = 9,
    ClassAfter = 10,
    LeftWordAndRightClass = 11,
    RightWordAndLeftClass = 12,
    LeftWordAndAssociation = 13,
    RightWordAndAssociation = 14,

    /// <summary>Of the left part, with its rarity.</summary>
    LastTwoLetters = 15,

    /// <summary>Of the right part, with its rarity.</summary>
    FirstTwoLetters = 16,
    LettersAtGap = 17,

    /// <summary>Of the left part.</summary>
    LastThreeLetters = 18,

    /// <summary>The right part's last two letters, and its length.</summary>
    RightEnding = 19,
    LeftLengthAndRarity = 20,
    RightLengthAndRarity = 21,
    RarityPair = 22,

    /// <summary>Each part's cost given the other.</summary>
    ConditionalCosts = 23,
    AssociationAndPairRarity = 24,
    OmissionAndTyping = 25,
    EvidenceAndOmission = 26,
    EvidenceAndAssociation = 27,
    ListRoles = 28,

    /// <summary>How much better the letters run on than break here.</summary>
    SeamSpelling = 29,

    /// <summary>The cost of the two as one unknown word, less that of the pair.</summary>
    JoinedSpelling = 30,
    PreviousGap = 31,
    Echo = 32,
    LengthPair = 33,
    RightWordAndClassAfter = 34,

    /// <summary>How common the two are as one known word.</summary>
    JoinedWord = 35,

    // The cheap features, which are scored first and by themselves.
    ScreenBigram = 64,
    ScreenLeftWord = 65,
    ScreenRightWord = 66,
    ScreenLeftClassAndLength = 67,
    ScreenRightClassAndLength = 68,
}
