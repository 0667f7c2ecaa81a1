using System.Buffers.Text;

namespace MultipartGen;

/// <summary>Decodes text that comes in pieces. False means that it is not valid.</summary>
interface ITransferDecoder
{
    bool Decode(ReadOnlySpan<byte> text, ByteBuffer output);

    bool Finish(ByteBuffer output);
}

/// <summary>Undoes a part's Content-Transfer-Encoding.</summary>
sealed class DecodedSource(IBlockSource source, ITransferDecoder decoder, string name) : IBlockSource, IDisposable
{
    public const string Garbled = "Expected the base64 or quoted-printable text that the part's Content-Transfer-Encoding announces.";

    const int SliceSize = 64 << 10;

    readonly ByteBuffer decoded = new();
    ReadOnlyMemory<byte> unread;
    bool finished;

    /// <summary>Whether bad text only ends the content, so that a field's fault can be listed with the form's others.</summary>
    public bool DefersFault { get; set; }

    public bool IsGarbled { get; private set; }

    /// <summary>Null when the content is as it stands.</summary>
    public static DecodedSource? For(ReadOnlySpan<byte> encoding, IBlockSource source, ReadOnlySpan<byte> name)
    {
        if (
            Ascii.EqualsIgnoreCase(encoding, "binary"u8)
            || Ascii.EqualsIgnoreCase(encoding, "8bit"u8)
            || Ascii.EqualsIgnoreCase(encoding, "7bit"u8)
        )
            return null;
        var path = Utf8Text.Excerpt(name);
        if (Ascii.EqualsIgnoreCase(encoding, "base64"u8))
            return new(source, new Base64Decoder(), path);
        if (Ascii.EqualsIgnoreCase(encoding, "quoted-printable"u8))
            return new(source, new QuotedPrintableDecoder(), path);
        throw BindingException.Invalid(
            path,
            $"Expected the Content-Transfer-Encoding binary, base64 or quoted-printable, but got '{Utf8Text.Excerpt(encoding)}'."
        );
    }

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        for (decoded.Length = 0; decoded.Length == 0;)
        {
            if (finished)
                return Pull.End;
            var pull = unread.IsEmpty ? source.TryRead(out unread) : Pull.Data;
            if (pull == Pull.Wait)
                return pull;
            finished = pull == Pull.End;
            var slice = unread.Span[..Math.Min(unread.Length, SliceSize)];
            unread = unread[slice.Length..];
            if (finished ? decoder.Finish(decoded) : decoder.Decode(slice, decoded))
                continue;
            finished = IsGarbled = true;
            return DefersFault ? Pull.End : throw BindingException.Invalid(name, Garbled);
        }

        block = decoded.Memory;
        return Pull.Data;
    }

    public void Dispose() => decoded.Dispose();
}

/// <summary>Base64 in either alphabet, with line breaks anywhere and with or without padding.</summary>
struct Base64Decoder : ITransferDecoder
{
    int bits,
        count;
    bool padded;

    public bool Decode(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        var target = output.GetSpan(text.Length + 3);
        var length = 0;
        // Whole groups of the usual alphabet go through the vectorised decoder.
        if (count == 0 && !padded && text.IndexOfAny(" \t\r\n"u8) < 0)
        {
            Base64.DecodeFromUtf8(text, target, out var used, out length, isFinalBlock: false);
            text = text[used..];
        }

        foreach (var unit in text)
        {
            if (unit is (byte)'\r' or (byte)'\n' or (byte)' ' or (byte)'\t')
                continue;
            padded |= unit == '=';
            if (unit == '=')
                continue;
            var value = (char)unit switch
            {
                >= 'A' and <= 'Z' => unit - 'A',
                >= 'a' and <= 'z' => unit - 'a' + 26,
                >= '0' and <= '9' => unit - '0' + 52,
                '+' or '-' => 62,
                '/' or '_' => 63,
                _ => -1,
            };
            if (value < 0 || padded)
                return false;
            (bits, count) = (bits << 6 | value, count + 6);
            if (count >= 8)
                target[length++] = (byte)(bits >> (count -= 8));
        }

        output.Advance(length);
        return true;
    }

    // One character left over is less than a byte.
    public readonly bool Finish(ByteBuffer output) => count != 6;
}

struct QuotedPrintableDecoder : ITransferDecoder
{
    bool inEscape;
    byte? first;

    public bool Decode(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        var target = output.GetSpan(text.Length);
        var length = 0;
        foreach (var unit in text)
        {
            if (!inEscape)
            {
                inEscape = unit == '=';
                if (!inEscape)
                    target[length++] = unit;
            }
            else if (unit == '\n' && first is null or (byte)'\r')
                (inEscape, first) = (false, null);
            else if (first is not { } high)
                first = unit is (byte)' ' or (byte)'\t' ? null : unit;
            else if (Utf8Text.TryReadHex([high, unit], out target[length++]))
                (inEscape, first) = (false, null);
            else
                return false;
        }

        output.Advance(length);
        return true;
    }

    // A last "=" is a soft break whose line end went to the boundary.
    public readonly bool Finish(ByteBuffer output) => first is null;
}
