using System.Buffers;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>
/// A token in the segmenter's own buffers. It allocates nothing, and is valid until the next token is read.
/// </summary>
public readonly ref struct TokenView
{
    private readonly Worker _worker;
    private readonly ReadOnlySpan<char> _line;

    internal TokenView(Worker worker, ReadOnlySpan<char> line)
    {
        _worker = worker;
        _line = line;
    }

    /// <inheritdoc cref="Token.Start"/>
    public long Start => _worker.LineOffset + Text.Offsets[First.Start];

    /// <inheritdoc cref="Token.End"/>
    public long End => _worker.LineOffset + Text.SourceEnd(_line, Last.End);

    /// <inheritdoc cref="Token.Kind"/>
    public TokenKind Kind => First.Kind;

    /// <inheritdoc cref="Token.Reason"/>
    public MergeReason Reason => PartCount > 1 ? _worker.Parts[_worker.WordStart + 1].Join : MergeReason.None;

    /// <inheritdoc cref="Token.StartsSentence"/>
    public bool StartsSentence => First.Is(PartMarks.StartsSentence);

    /// <summary>
    /// The original characters from <see cref="Start"/> to <see cref="End"/>, with any spacing among them.
    /// </summary>
    public ReadOnlySpan<char> Source => SourceOf(First.Start, Last.End);

    /// <inheritdoc cref="Token.Normalized"/>
    public ReadOnlySpan<char> Normalized => Text.NormalizedOf(First.Start, Last.End);

    /// <summary>As <see cref="Token.Lemma"/>, and empty where that is null.</summary>
    public ReadOnlySpan<char> Lemma =>
        _worker.Lemmas is not { } lemmas ? []
        : PartCount > 1 ? Joined(lemmas: true)
        : lemmas.LemmaOfWord(_worker.WordStart) is { } lemma ? lemma
        : NormalizedOf(_worker.WordStart);

    /// <summary>As <see cref="Token.Standard"/>, and empty where that is null.</summary>
    public ReadOnlySpan<char> Standard =>
        !HasLemma ? [] : PartCount == 1 ? StandardOf(_worker.WordStart) : Joined(lemmas: false);

    /// <summary>The number of its parts, at least one.</summary>
    public int PartCount => _worker.WordEnd - _worker.WordStart;

    /// <summary>A buffer length that suffices for <see cref="CopyTo"/> and <see cref="CopyLemmaTo"/>.</summary>
    public int MaxLength => PartCount + Math.Max(
        Math.Max(Text.Offsets[Last.End] - Text.Offsets[First.Start], Last.End - First.Start), Lemma.Length);

    internal bool HasLemma => _worker.Lemmas is not null;

    private NormalizedText Text => _worker.Text;

    private ref MatchedPart First => ref _worker.Parts[_worker.WordStart];

    private ref MatchedPart Last => ref _worker.Parts[_worker.WordEnd - 1];

    /// <summary>Gets one of its parts.</summary>
    /// <param name="index">From 0 to <see cref="PartCount"/> - 1.</param>
    /// <returns>The part.</returns>
    public PartView GetPart(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)PartCount, nameof(index));
        PartView part = new LineView(_worker, _line).View(_worker.Parts[_worker.WordStart + index]);
        return HasLemma ? part with { Lemma = LemmaOf(_worker.WordStart + index) } : part;
    }

    /// <summary>Writes the token as <see cref="Token.Text"/> has it.</summary>
    /// <param name="destination">A buffer of at least <see cref="MaxLength"/> characters.</param>
    /// <param name="normalized">Writes the normalized letters instead of the original ones.</param>
    /// <param name="separateAllParts">Puts a ZWNJ between all parts, and not only after joining letters.</param>
    /// <returns>The number of characters written.</returns>
    public int CopyTo(Span<char> destination, bool normalized = false, bool separateAllParts = false)
    {
        int length = 0;
        for (int i = _worker.WordStart; ; i++)
        {
            ref MatchedPart part = ref _worker.Parts[i];
            ReadOnlySpan<char> letters = normalized
                ? Text.NormalizedOf(part.Start, part.End)
                : _line[Text.Offsets[part.Start]..Text.Offsets[part.End]];
            length += CopyWithoutSpacing(letters, destination[length..]);
            if (i + 1 == _worker.WordEnd)
            {
                return length;
            }

            if (separateAllParts || CharacterTable.JoinsNext(Text.Chars[part.End - 1]))
            {
                destination[length++] = Letters.Zwnj;
            }
        }
    }

    /// <summary>Writes <see cref="Lemma"/> with ZWNJs between its parts, as <see cref="CopyTo"/> does.</summary>
    /// <param name="destination">A buffer of at least <see cref="MaxLength"/> characters.</param>
    /// <param name="separateAllParts">Puts a ZWNJ between all parts, and not only after joining letters.</param>
    /// <returns>The number of characters written.</returns>
    public int CopyLemmaTo(Span<char> destination, bool separateAllParts = false)
    {
        int length = 0;
        for (int i = _worker.WordStart; HasLemma && i < _worker.WordEnd; i++)
        {
            ReadOnlySpan<char> lemma = LemmaOf(i);
            if (length > 0 && !lemma.IsEmpty && (separateAllParts || CharacterTable.JoinsNext(destination[length - 1])))
            {
                destination[length++] = Letters.Zwnj;
            }

            lemma.CopyTo(destination[length..]);
            length += lemma.Length;
        }

        return length;
    }

    /// <summary>Copies the token into an object that stays valid.</summary>
    /// <returns>The token.</returns>
    public Token ToToken()
    {
        string text = ToString();
        var parts = new Part[PartCount];
        for (int i = 0; i < parts.Length; i++)
        {
            PartView part = GetPart(i);
            string partText = parts.Length == 1 ? text : WithoutSpacing(part.Source);
            string normalized = part.Normalized.SequenceEqual(partText) ? partText : part.Normalized.ToString();
            parts[i] = new(partText, normalized, part.Start, part.End);
        }

        return new Token(this, text, parts);
    }

    /// <summary>The token as <see cref="Token.Text"/> has it.</summary>
    /// <returns>A new string.</returns>
    public override string ToString()
    {
        Span<char> buffer = MaxLength <= 64 ? stackalloc char[64] : new char[MaxLength];
        return new string(buffer[..CopyTo(buffer)]);
    }

    private static string WithoutSpacing(ReadOnlySpan<char> source)
    {
        Span<char> buffer = source.Length <= 64 ? stackalloc char[64] : new char[source.Length];
        return new string(buffer[..CopyWithoutSpacing(source, buffer)]);
    }

    private static int CopyWithoutSpacing(ReadOnlySpan<char> source, Span<char> destination)
    {
        int length = 0;
        foreach (char c in source)
        {
            if (!CharacterTable.IsSpacing(c))
            {
                destination[length++] = c;
            }
        }

        return length;
    }

    private ReadOnlySpan<char> LemmaOf(int index) =>
        _worker.Lemmas!.LemmaOf(_worker.Parts.Span, index) is { } lemma ? lemma : NormalizedOf(index);

    private ReadOnlySpan<char> StandardOf(int index) =>
        _worker.Lemmas!.StandardOf(_worker.Parts.Span, index) is { } standard ? standard : NormalizedOf(index);

    private ReadOnlySpan<char> NormalizedOf(int index) =>
        Text.NormalizedOf(_worker.Parts[index].Start, _worker.Parts[index].End);

    // The two have a buffer each, so that a caller may hold both.
    private ReadOnlySpan<char> Joined(bool lemmas)
    {
        ArrayBufferWriter<char> buffer = lemmas ? _worker.Lemmas!.LemmaBuffer : _worker.Lemmas!.StandardBuffer;
        buffer.ResetWrittenCount();
        for (int i = _worker.WordStart; i < _worker.WordEnd; i++)
        {
            buffer.Write(lemmas ? LemmaOf(i) : StandardOf(i));
        }

        return buffer.WrittenSpan;
    }

    private ReadOnlySpan<char> SourceOf(int start, int end) => _line[Text.Offsets[start]..Text.SourceEnd(_line, end)];
}
