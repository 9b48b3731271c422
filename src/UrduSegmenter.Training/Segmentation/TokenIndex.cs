using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Numbers the normalized tokens of the training data. The first two ids are a model's.</summary>
internal sealed class TokenIndex
{
    /// <summary>A longer token is a run of words or a key held down.</summary>
    public const int MaxLength = 32;

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _ids =
        new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<string> _texts = ["", ""];
    private readonly List<byte[]> _codes = [[], []];

    public int Count => _texts.Count;

    public string this[int id] => _texts[id];

    public byte[] CodesOf(int id) => _codes[id];

    public int Find(ReadOnlySpan<char> token) => _ids.TryGetValue(token, out int id) ? id : WordInfo.Unknown;

    /// <summary>The id of two tokens written as one.</summary>
    public int FindSolid(int first, int second)
    {
        Span<char> letters = stackalloc char[2 * MaxLength];
        this[first].CopyTo(letters);
        this[second].CopyTo(letters[this[first].Length..]);
        return Find(letters[..(this[first].Length + this[second].Length)]);
    }

    public int Add(ReadOnlySpan<byte> codes) =>
        Add(string.Concat(codes.ToArray().Select(code => Letters.ToChar(code))));

    public int Add(ReadOnlySpan<char> token)
    {
        if (_ids.TryGetValue(token, out int id))
        {
            return id;
        }

        byte[] codes = Letters.Encode(token);
        if (codes.Length is 0 or > MaxLength || codes.AsSpan().ContainsAny(Letters.None, Letters.Other))
        {
            return WordInfo.Unknown;
        }

        _texts.Add(token.ToString());
        _codes.Add(codes);
        return _ids.Dictionary[_texts[^1]] = _texts.Count - 1;
    }
}
