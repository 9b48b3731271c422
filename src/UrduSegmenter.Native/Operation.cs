namespace UrduSegmenter.Native;

/// <summary>The header's <c>urduseg_operation</c>.</summary>
internal enum Operation
{
    Words = 0,
    NormalizedWords = 1,
    Tokens = 2,
    Sentences = 3,
    Normalize = 4,
    Correct = 5,
    CorrectNormalized = 6,
    Terms = 7,
    StackedTerms = 8,
    Transliterate = 32,
}
