namespace MultipartGen.Multipart;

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
            {
                inEscape = false;
                first = null;
            }
            else if (first is not { } high)
                first = unit is (byte)' ' or (byte)'\t' ? null : unit;
            else if (Utf8Text.TryReadHex([high, unit], out target[length]))
            {
                length++;
                inEscape = false;
                first = null;
            }
            else
            {
                output.Advance(length);
                return false;
            }
        }

        output.Advance(length);
        return true;
    }

    // A last "=" is a soft break whose line end went to the boundary.
    public readonly bool Finish(ByteBuffer output) => first is null;
}
