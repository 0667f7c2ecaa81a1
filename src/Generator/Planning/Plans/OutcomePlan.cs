namespace MultipartGen.Generator.Planning.Plans;

/// <summary>What a response needs in order to say how its call went.</summary>
/// <param name="Request">The name of the request, whose table has the statuses.</param>
/// <param name="SuccessBody">The body that all its successes have, if they share a type.</param>
internal sealed record OutcomePlan(string Request, MemberPlan? SuccessBody);
