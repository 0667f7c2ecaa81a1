using System.Buffers.Text;

namespace MultipartGen.Multipart;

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
            {
                output.Advance(length);
                return false;
            }

            bits = bits << 6 | value;
            count += 6;
            if (count >= 8)
                target[length++] = (byte)(bits >> (count -= 8));
        }

        output.Advance(length);
        return true;
    }

    // One character left over is less than a byte.
    public readonly bool Finish(ByteBuffer output) => count != 6;
}
