using System.Diagnostics.Metrics;

namespace MultipartGen.Core;

/// <summary>Takes the deviations of one response: for the metric, and for the client's listener if it has one.</summary>
sealed class DeviationLog(string operationId, Action<Deviation>? listener)
{
    /// <summary>How many of one document's deviations are reported. The rest are repaired and counted, so that memory stays bounded.</summary>
    public const int MostReported = 10_000;

    static readonly Counter<long> Deviations = new Meter("MultipartGen").CreateCounter<long>(
        "multipartgen.client.deviations",
        "{deviation}",
        "Places where a response departed from its spec."
    );

    /// <summary>Whether what cannot be read is replaced and reported. Else it ends the call.</summary>
    public bool Repairs { get; } = listener is not null;

    /// <summary>Whether the call is ending over something that a listener would have let pass.</summary>
    public bool WantsListener { get; private set; }

    public void Count(int count)
    {
        if (count > 0)
            Deviations.Add(count, new KeyValuePair<string, object?>("multipartgen.operation", operationId));
    }

    /// <summary>Notes a deviation that does not keep the response from being read.</summary>
    public void Note(string path, string message)
    {
        Count(1);
        listener?.Invoke(new(operationId, path, message));
    }

    /// <summary>Notes deviations that cannot be forgiven. False when there is no listener, so that they must end the call.</summary>
    public bool TryReport(IEnumerable<Fault> faults)
    {
        foreach (var fault in faults)
            Note(fault.Key, fault.Message);
        WantsListener = !Repairs;
        return Repairs;
    }
}
