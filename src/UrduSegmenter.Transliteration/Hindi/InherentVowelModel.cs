using System.Runtime.InteropServices;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Decides each inherent vowel by logistic regression over hashed windows of the sounds around it.</summary>
internal sealed class InherentVowelModel(sbyte[] weights) : Pronouncer
{
    public const int WeightCount = 1 << 18;
    public const int MaxFeatures = 64;
    public const double UnitsPerNat = 32;

    private const string Kind = "hindi-vowels";
    private const int Version = 1;
    private const int MaxWindow = 6;
    private const int Reach = 10;

    private static readonly (int Left, int Right)[] ClassWindows =
        [(2, 2), (3, 3), (4, 3), (5, 3), (3, 5), (5, 5), (8, 3), (8, 8)];

    private static readonly Lazy<InherentVowelModel> Embedded = new(() =>
    {
        using BinaryReader reader = ModelContainer.OpenResource("hindi.vowels.model", Kind, Version);
        return new InherentVowelModel([.. MemoryMarshal.Cast<byte, sbyte>(reader.ReadByteArray())]);
    });

    public static InherentVowelModel Default => Embedded.Value;

    /// <summary>
    /// Writes the indexes of a vowel's features, and gives their number. See <see cref="Pronouncer.Keeps"/>.
    /// </summary>
    public static int GetFeatures(ReadOnlySpan<char> word, int at, Span<int> features)
    {
        // Both sides run outwards from the vowel.
        Span<char> left = stackalloc char[Reach];
        Span<char> right = stackalloc char[Reach];
        Span<char> leftClasses = stackalloc char[Reach];
        Span<char> rightClasses = stackalloc char[Reach];
        for (int distance = 0; distance < Reach; distance++)
        {
            left[distance] = word[Math.Max(at - 1 - distance, 0)];
            right[distance] = word[Math.Min(at + 1 + distance, word.Length - 1)];
            leftClasses[distance] = ClassOf(left[distance]);
            rightClasses[distance] = ClassOf(right[distance]);
        }

        // A window that runs past an edge would only repeat a shorter one.
        int count = 0;
        for (int before = 0; before <= Math.Min(MaxWindow - 1, at); before++)
        {
            for (int after = 0; after <= Math.Min(MaxWindow - before, word.Length - 1 - at); after++)
            {
                features[count++] = Index(0, left[..before], right[..after]);
            }
        }

        foreach ((int before, int after) in ClassWindows)
        {
            features[count++] = Index(1, leftClasses[..before], rightClasses[..after]);
        }

        features[count++] = Index(2, [left[0], .. leftClasses[..3]], rightClasses[..3]);
        features[count++] = Index(3, leftClasses[..3], [right[0], .. rightClasses[..3]]);
        features[count++] = Index(4, [left[0], .. leftClasses[..3]], [right[0], .. rightClasses[..2]]);
        features[count++] = Index(5, left, rightClasses[..2]);
        features[count++] = Index(6, leftClasses[..2], right);
        return count;
    }

    public byte[] ToBytes() =>
        ModelContainer.Write(Kind, Version, writer => writer.WriteByteArray(MemoryMarshal.AsBytes(weights.AsSpan())));

    protected override bool Keeps(ReadOnlySpan<char> word, int at)
    {
        // These conjuncts come from Sanskrit and are released with a vowel, which the training data often omits.
        if (word[at - 1] is 'य' or 'व' or 'ण' && Sounds.IsConsonant(word[at - 2]))
        {
            return true;
        }

        Span<int> features = stackalloc int[MaxFeatures];
        int score = 0;
        foreach (int feature in features[..GetFeatures(word, at, features)])
        {
            score += weights[feature];
        }

        return score > 0;
    }

    private static char ClassOf(char sound) => sound switch
    {
        Sounds.Inherent or Sounds.Edge or Dropped => sound,
        _ => Sounds.IsConsonant(sound) ? 'C' : Sounds.IsVowel(sound) ? 'V' : 'N',
    };

    private static int Index(uint template, ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        (int)(Mix(Mix(Mix(template + 1, left), "|"), right) % WeightCount);

    private static uint Mix(uint hash, ReadOnlySpan<char> sounds)
    {
        foreach (char sound in sounds)
        {
            hash = (hash ^ sound) * 0x9E3779B1;
            hash ^= hash >> 15;
        }

        return hash;
    }
}
