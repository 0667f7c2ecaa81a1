namespace MultipartGen.Forms;

/// <summary>Indexes of an object's fields. It allocates only for a field past the 64th.</summary>
struct MemberSet
{
    const int InBits = 64;

    ulong first;
    HashSet<int>? others;

    public void Add(int member)
    {
        if (member < InBits)
            first |= 1UL << member;
        else
            (others ??= []).Add(member);
    }

    public readonly bool Contains(int member) => member < InBits ? (first & (1UL << member)) != 0 : others?.Contains(member) == true;
}
