using Microsoft.AspNetCore.Authentication;

namespace MultipartGen.Security;

/// <summary>Answers a caller who is kept out of an operation.</summary>
sealed class DenialWriter(Operation operation, Refusals refusals, Telemetry telemetry)
{
    public async Task WriteAsync(HttpContext context, Denial denial)
    {
        var response = context.Response;
        foreach (var scheme in denial.Schemes.TakeWhile(_ => !response.HasStarted))
        {
            if (denial.Status == StatusCodes.Status401Unauthorized)
                await context.ChallengeAsync(scheme).ConfigureAwait(false);
            else
                await context.ForbidAsync(scheme).ConfigureAwait(false);
        }

        if (!response.HasStarted)
        {
            // Cookie authentication redirects to a login page, which is no answer for an API.
            response.Headers.Location = default;
            await refusals.DenyAsync(context, denial.Status, denial.Reason, denial.Detail).ConfigureAwait(false);
        }

        telemetry.Refused(operation, denial.Reason, response.StatusCode, null);
    }
}
