using System.Buffers.Binary;

namespace MultipartGen.Integrity;

/// <summary>The signatures of formats that share a container, and say within it what they are.</summary>
static class Containers
{
    // What may come first in any Office Open XML package. Its kind is then told only at its end.
    static readonly string[] SharedOfficeEntries = ["[Content_Types].xml", "_rels/", "docProps/", "customXml/", "docMetadata/", "[trash]/"];

    /// <summary>An ISO base media file, such as MP4 or HEIF, with a brand that begins with one of these.</summary>
    public static FileFormat.Test HasBrand(params string[] brands) => start =>
    {
        const int MajorBrand = 8, MinorVersion = 12;
        if (start.Length < MinorVersion || !start[4..].StartsWith("ftyp"u8))
            return false;
        var boxSize = BinaryPrimitives.ReadUInt32BigEndian(start);
        if (boxSize > start.Length || boxSize % 4 != 0)
            return false;
        for (var at = MajorBrand; at < boxSize; at += 4)
        {
            if (at != MinorVersion && StartsWithAny(start[at..], brands))
                return true;
        }

        return false;
    };

    /// <summary>An EBML file, such as WebM, of a document type.</summary>
    public static FileFormat.Test HasDocType(string docType) => start =>
    {
        const int LongestHeader = 64;
        if (start is not [0x1A, 0x45, 0xDF, 0xA3, ..])
            return false;
        var element = start[..Math.Min(start.Length, LongestHeader)].IndexOf((ReadOnlySpan<byte>)[0x42, 0x82]);
        if (element < 0 || start[(element + 2)..] is not [var sizeStart, ..] rest)
            return false;
        var sizeLength = byte.LeadingZeroCount(sizeStart) + 1;
        return sizeLength < rest.Length && StartsWith(rest[sizeLength..].TrimStart((byte)0), docType);
    };

    public static FileFormat.Test IsOfficePackage(string ownFolder) => start =>
        TryReadZipEntry(start, out var name, out _) && (StartsWith(name, ownFolder) || StartsWithAny(name, SharedOfficeEntries));

    /// <summary>OpenDocument and EPUB begin with an uncompressed entry that holds their type.</summary>
    public static FileFormat.Test HasMimetypeEntry(string type) => start =>
        TryReadZipEntry(start, out var name, out var content) && name.SequenceEqual("mimetype"u8) && StartsWith(content, type);

    /// <summary>An MPEG transport stream has only a sync byte, so several packets must have it.</summary>
    public static bool IsTransportStream(ReadOnlySpan<byte> start)
    {
        const int Packet = 188, Sync = 0x47;
        return start.Length > 2 * Packet && start[0] == Sync && start[Packet] == Sync && start[2 * Packet] == Sync;
    }

    static bool TryReadZipEntry(ReadOnlySpan<byte> start, out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> content)
    {
        const int NameLengthAt = 26, ExtraLengthAt = 28, NameAt = 30;
        name = default;
        content = default;
        if (start.Length < NameAt || !start.StartsWith("PK\u0003\u0004"u8))
            return false;
        var nameEnd = NameAt + BinaryPrimitives.ReadUInt16LittleEndian(start[NameLengthAt..]);
        var contentAt = nameEnd + BinaryPrimitives.ReadUInt16LittleEndian(start[ExtraLengthAt..]);
        name = start[NameAt..Math.Min(nameEnd, start.Length)];
        content = start[Math.Min(contentAt, start.Length)..];
        return true;
    }

    static bool StartsWith(ReadOnlySpan<byte> bytes, string text) => bytes.Length >= text.Length && Ascii.Equals(bytes[..text.Length], text);

    static bool StartsWithAny(ReadOnlySpan<byte> bytes, string[] texts)
    {
        foreach (var text in texts)
        {
            if (StartsWith(bytes, text))
                return true;
        }

        return false;
    }
}
