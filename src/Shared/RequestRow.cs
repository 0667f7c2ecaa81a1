namespace MultipartGen.Shared;

/// <summary>The slots that follow a request's parameters, counted from the first after them. Compiled code holds these numbers, so they never change.</summary>
static class RequestRow
{
    public const int Body = 0;
    public const int ContentType = 1;
    public const int Accept = 2;
    public const int Extra = 3;
}
