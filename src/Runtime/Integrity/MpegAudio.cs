namespace MultipartGen.Integrity;

/// <summary>MP3 and AAC without a tag, which begin with nothing but a frame's header.</summary>
static class MpegAudio
{
    const int Mpeg1 = 3, Mpeg2 = 2, ReservedVersion = 1;
    const int Layer2 = 2, Layer3 = 1;
    const int FreeBitRate = 0;

    static ReadOnlySpan<short> Mpeg1KiloBits => [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];

    static ReadOnlySpan<short> LaterKiloBits => [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

    static ReadOnlySpan<int> Mpeg1SampleRates => [44100, 48000, 32000];

    /// <summary>A header is a weak sign, so in MP3 another must follow where the frame ends.</summary>
    public static bool IsFrame(ReadOnlySpan<byte> start)
    {
        if (!IsHeader(start))
            return false;
        if (Layer(start) != Layer3 || BitRate(start) == FreeBitRate)
            return true;
        var length = FrameLength(start);
        return length == start.Length || (length < start.Length && IsHeader(start[length..]));
    }

    public static bool IsAac(ReadOnlySpan<byte> start) => start is [0xFF, 0xF0 or 0xF1 or 0xF8 or 0xF9, ..] || start.StartsWith("ADIF"u8);

    static bool IsHeader(ReadOnlySpan<byte> header) =>
        header is [0xFF, >= 0xE0, _, _, ..]
        && Version(header) != ReservedVersion
        && Layer(header) is Layer2 or Layer3
        && BitRate(header) < Mpeg1KiloBits.Length
        && SampleRate(header) < Mpeg1SampleRates.Length;

    static int FrameLength(ReadOnlySpan<byte> header)
    {
        var padding = (header[2] >> 1) & 1;
        var sampleRate = Mpeg1SampleRates[SampleRate(header)];
        if (Version(header) == Mpeg1)
            return (144_000 * Mpeg1KiloBits[BitRate(header)] / sampleRate) + padding;
        sampleRate /= Version(header) == Mpeg2 ? 2 : 4;
        return (72_000 * LaterKiloBits[BitRate(header)] / sampleRate) + padding;
    }

    static int Version(ReadOnlySpan<byte> header) => (header[1] >> 3) & 3;

    static int Layer(ReadOnlySpan<byte> header) => (header[1] >> 1) & 3;

    static int BitRate(ReadOnlySpan<byte> header) => header[2] >> 4;

    static int SampleRate(ReadOnlySpan<byte> header) => (header[2] >> 2) & 3;
}
