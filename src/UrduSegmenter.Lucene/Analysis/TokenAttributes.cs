using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>A token's offsets, and how many positions it spans.</summary>
internal readonly record struct TokenPlace(int Start, int End, int PositionLength);

/// <summary>The attributes that make up one of our tokens.</summary>
internal sealed class TokenAttributes(AttributeSource source)
{
    private readonly IFlagsAttribute? _flags =
        source.HasAttribute<IFlagsAttribute>() ? source.GetAttribute<IFlagsAttribute>() : null;

    public ICharTermAttribute Term { get; } = source.AddAttribute<ICharTermAttribute>();

    public IOffsetAttribute Offset { get; } = source.AddAttribute<IOffsetAttribute>();

    public IPositionIncrementAttribute Increment { get; } = source.AddAttribute<IPositionIncrementAttribute>();

    public IPositionLengthAttribute Length { get; } = source.AddAttribute<IPositionLengthAttribute>();

    public ITypeAttribute Type { get; } = source.AddAttribute<ITypeAttribute>();

    /// <summary>Whether the token is text as written, rather than what one of our filters stacked on it.</summary>
    public bool IsWritten => Type.Type is not (UrduTokenTypes.Transliterated or UrduTokenTypes.Standard
        or UrduTokenTypes.Lemma or UrduTokenTypes.Acronym or UrduTokenTypes.Digits or UrduTokenTypes.Synonym
        or UrduTokenTypes.RomanReading or UrduTokenTypes.Repeat);

    /// <summary>What V2 knows of the token's word.</summary>
    public WordStack Stack
    {
        get
        {
            WordStack stack = WordStack.Of(Text, _flags?.HadArabicHeh() ?? false);
            return Type.Type switch
            {
                UrduTokenTypes.Joined => stack.AsJoined,
                UrduTokenTypes.AsTyped => stack.AsTyped,
                _ => stack,
            };
        }
    }

    public TokenPlace Place => new(Offset.StartOffset, Offset.EndOffset, Length.PositionLength);

    public ReadOnlySpan<char> Text => Term.Buffer.AsSpan(0, Term.Length);

    public void Set(ReadOnlySpan<char> text, string type, TokenPlace place)
    {
        text.CopyTo(Term.ResizeBuffer(text.Length));
        Term.Length = text.Length;
        Type.Type = type;
        Length.PositionLength = place.PositionLength;
        Offset.SetOffset(place.Start, place.End);
    }

    /// <summary>Clears every attribute, and makes a token at the same position as the last one.</summary>
    public void SetStacked(ReadOnlySpan<char> text, string type, TokenPlace place)
    {
        source.ClearAttributes();
        Set(text, type, place);
        Increment.PositionIncrement = 0;
    }
}
