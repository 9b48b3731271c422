using System.Runtime.CompilerServices;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>The attributes that make up one of our tokens.</summary>
internal sealed class TokenAttributes(AttributeSource source)
{
    public ICharTermAttribute Term { get; } = source.AddAttribute<ICharTermAttribute>();

    public IOffsetAttribute Offset { get; } = source.AddAttribute<IOffsetAttribute>();

    public IPositionIncrementAttribute Increment { get; } = source.AddAttribute<IPositionIncrementAttribute>();

    public IPositionLengthAttribute Length { get; } = source.AddAttribute<IPositionLengthAttribute>();

    public ITypeAttribute Type { get; } = source.AddAttribute<ITypeAttribute>();

    public ReadOnlySpan<char> Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Term.Buffer.AsSpan(0, Term.Length);
    }

    /// <summary>Sets the term to the first characters of a span. It is quickest where more follow them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetText(ReadOnlySpan<char> source, int length)
    {
        ICharTermAttribute term = Term;
        char[] buffer = term.Buffer;
        int room = length + ShortCopy.Block;
        ShortCopy.Copy(source, length, buffer.Length >= room ? buffer : term.ResizeBuffer(room));
        term.Length = length;
    }
}
