using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UrduSegmenter.Transliteration.Persian;

internal enum SyllableType : byte
{
    V,
    VC,
    VCC,
    CV,
    CVC,
    CVCC,

    /// <summary>Before a word's first syllable, and after its last.</summary>
    Edge,
}

/// <summary>
/// A syllable as it is being read, in the eight bytes of a transducer's state. Its sounds are indexes of
/// <see cref="LetterRules.All"/>, with 0 for none. Which consonants after the vowel are its own is known only when the
/// next vowel comes, since that takes the last of them.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = sizeof(long))]
internal readonly record struct Syllable(
    SyllableType Previous, byte Onset, byte Vowel, byte First, byte Second, byte Third, short Unused = 0)
{
    public static Syllable AtStart => new(SyllableType.Edge, 0, 0, 0, 0, 0);

    public SyllableType Type => (SyllableType)((Onset == 0 ? 0 : 3) + CodaLength);

    public int CodaLength => First == 0 ? 0 : Second == 0 ? 1 : 2;

    public bool CanEndWord => Vowel != 0 && Third == 0;

    public long State => Unsafe.BitCast<Syllable, long>(this);

    public static Syllable Of(long state) => Unsafe.BitCast<long, Syllable>(state);

    /// <summary>Takes one more consonant; null where no syllable could hold it.</summary>
    public Syllable? WithConsonant(byte consonant) => this switch
    {
        { Vowel: 0 } => Onset == 0 ? this with { Onset = consonant } : null,
        { First: 0 } => this with { First = consonant },
        { Second: 0 } => this with { Second = consonant },
        _ => Third == 0 ? this with { Third = consonant } : null,
    };

    /// <summary>Ends this syllable, and starts the next one with a vowel.</summary>
    public (Syllable Ended, Syllable Next) Before(byte vowel)
    {
        (Syllable ended, byte onset) = this switch
        {
            { Third: not 0 } => (this with { Third = 0 }, Third),
            { Second: not 0 } => (this with { Second = 0 }, Second),
            _ => (this with { First = 0 }, First),
        };
        return (ended, new Syllable(ended.Type, onset, vowel, 0, 0, 0));
    }
}
