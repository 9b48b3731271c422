using System.Runtime.CompilerServices;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;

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

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            value.CopyTo(Term.ResizeBuffer(value.Length));
            Term.Length = value.Length;
        }
    }
}
