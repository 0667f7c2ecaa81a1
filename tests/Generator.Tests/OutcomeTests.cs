namespace MultipartGen.Generator.Tests;

public class OutcomeTests
{
    const string Spec = """
        openapi: 3.1.0
        info: {title: Test}
        paths:
          /count:
            get:
              operationId: count
              responses:
                '200':
                  headers: {Is-Success: {schema: {type: string}}, Or-Throw: {schema: {type: string}}}
                  content: {application/json: {schema: {type: integer}}}
                4XX: {}
        components:
          schemas:
            ShopClientServices: {properties: {name: {type: string}}}
            Outcomes: {properties: {name: {type: string}}}
        """;

    [Fact]
    public void Specs_names_come_before_the_new_members() =>
        Assert.Equal(
            "yes True 7",
            Generate("").Run(
                """
                var ok = new CountResponse.Ok(7) { IsSuccess = new ShopClientServices { Name = "yes" }.Name };
                CountResponse response = ok;
                return $"{ok.IsSuccess} {response.IsSuccess} {response.OrThrow()}";
                """
            )
        );

    [Theory]
    [InlineData("""partial class CountResponse { public string StatusCode => "mine"; }""", "response.StatusCode")]
    [InlineData("""partial class CountResponse { partial class Ok { public string StatusCode => "mine"; } }""", "((CountResponse.Ok)response).StatusCode")]
    [InlineData("""partial class CountResponse { public string OrThrow() => "mine"; }""", "response.OrThrow()")]
    [InlineData("""static class Own { public static string OrThrow(this CountResponse response) => "mine"; }""", "response.OrThrow()")]
    [InlineData(
        """static class Own { public static string AddShopClient(this Microsoft.Extensions.DependencyInjection.IServiceCollection services, System.Action<string>? configure = null) => "mine"; }""",
        "new Microsoft.Extensions.DependencyInjection.ServiceCollection().AddShopClient()"
    )]
    public void Users_own_member_takes_the_place_of_the_generated_one(string declaration, string use) =>
        Assert.Equal("mine", Generate(declaration).Run($"CountResponse response = new CountResponse.Ok(7); return {use};"));

    static Generation Generate(string declaration) =>
        new("namespace App.Shop; " + declaration, Specs.File(Spec));
}
