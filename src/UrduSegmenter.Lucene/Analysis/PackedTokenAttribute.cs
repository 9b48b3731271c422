using System.Runtime.CompilerServices;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>
/// The five attributes of the analyzer's tokens in one object, so that clearing and setting them takes two calls rather
/// than a dozen.
/// </summary>
/// <param name="typeNames">The name of each <see cref="TermType"/>.</param>
internal sealed class PackedTokenAttribute(string[] typeNames)
    : CharTermAttribute, IOffsetAttribute, IPositionIncrementAttribute, IPositionLengthAttribute, ITypeAttribute
{
    private const int Default = -1, Other = -2;

    private int _increment = 1, _positionLength = 1;

    // A number, since storing a reference for every token costs a write barrier.
    private int _typeIndex = Default;
    private string _otherType = "";
    private bool _wasTextRead, _wasPositionRead;

    /// <summary>Whether, since <see cref="ForgetReads"/>, a term was read as a string and no position was.</summary>
    public bool WasReadAsTextOnly => _wasTextRead && !_wasPositionRead;

    public int StartOffset { get; private set; }

    public int EndOffset { get; private set; }

    public string Type
    {
        get => _typeIndex >= 0 ? typeNames[_typeIndex] : _typeIndex == Other ? _otherType : TypeAttribute.DEFAULT_TYPE;
        set => (_typeIndex, _otherType) = (Other, value);
    }

    public int PositionIncrement
    {
        get
        {
            _wasPositionRead = true;
            return _increment;
        }

        set => _increment = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    public int PositionLength
    {
        get => _positionLength;
        set => _positionLength = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    public void SetOffset(int startOffset, int endOffset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(startOffset);
        ArgumentOutOfRangeException.ThrowIfLessThan(endOffset, startOffset);
        (StartOffset, EndOffset) = (startOffset, endOffset);
    }

    public void ForgetReads() => _wasTextRead = _wasPositionRead = false;

    public override string ToString()
    {
        _wasTextRead = true;
        return base.ToString();
    }

    /// <summary>Sets all five from a term of a batch.</summary>
    public void Set(in BatchTerm term, char[] text)
    {
        ShortCopy.Copy(text.AsSpan(term.TextStart), term.TextLength, ResizeBuffer(term.TextLength + ShortCopy.Block));
        SetAllButText(term);
    }

    /// <summary>Whether a term's text is one block, which the buffer has room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanSetShort(in BatchTerm term) =>
        term.TextLength <= ShortCopy.Block && Buffer.Length >= ShortCopy.Block;

    /// <summary>Does what <see cref="Set"/> does, where <see cref="CanSetShort"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetShort(in BatchTerm term, char[] text)
    {
        ShortCopy.Store(ShortCopy.Load(text.AsSpan(term.TextStart, ShortCopy.Block)), Buffer);
        SetAllButText(term);
    }

    public override void Clear()
    {
        base.Clear();
        (StartOffset, EndOffset, _increment, _positionLength) = (0, 0, 1, 1);
        _typeIndex = Default;
    }

    public override void CopyTo(IAttribute target)
    {
        base.CopyTo(target);
        (target as IOffsetAttribute)?.SetOffset(StartOffset, EndOffset);
        (target as IPositionIncrementAttribute)?.PositionIncrement = _increment;
        (target as IPositionLengthAttribute)?.PositionLength = _positionLength;
        (target as ITypeAttribute)?.Type = Type;
    }

    public override void ReflectWith(IAttributeReflector reflector)
    {
        base.ReflectWith(reflector);
        reflector.Reflect<IOffsetAttribute>("startOffset", StartOffset);
        reflector.Reflect<IOffsetAttribute>("endOffset", EndOffset);
        reflector.Reflect<IPositionIncrementAttribute>("positionIncrement", _increment);
        reflector.Reflect<IPositionLengthAttribute>("positionLength", _positionLength);
        reflector.Reflect<ITypeAttribute>("type", Type);
    }

    public override bool Equals(object? obj) => obj is PackedTokenAttribute other && base.Equals(other)
        && (StartOffset, EndOffset, _increment, _positionLength, Type)
            == (other.StartOffset, other.EndOffset, other._increment, other._positionLength, other.Type);

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), StartOffset, EndOffset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetAllButText(in BatchTerm term)
    {
        (StartOffset, EndOffset, _increment, _positionLength) =
            (term.Start, term.End, term.Increment, term.PositionLength);
        _typeIndex = (int)term.Type;
        Length = term.TextLength;
    }
}
