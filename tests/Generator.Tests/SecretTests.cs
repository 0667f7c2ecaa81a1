namespace MultipartGen.Generator.Tests;

public class SecretTests
{
    const string Spec = """
        openapi: 3.1.0
        info: {title: Test}
        paths:
          /login:
            post:
              operationId: login
              parameters:
                - {name: authorization, in: header, schema: {type: string}}
                - {name: x-api-key, in: header, schema: {type: string}}
                - {name: token, in: query, schema: {type: string}}
                - {name: pin, in: query, schema: {format: password}}
                - {name: page, in: query, schema: {type: integer}}
              requestBody: {content: {text/plain: {schema: {type: string, format: password}}}}
              responses:
                '200':
                  headers: {Set-Cookie: {schema: {type: string}}, ETag: {schema: {type: string}}}
                  content: {application/json: {schema: {type: string, format: password}}}
        components:
          securitySchemes:
            key: {type: apiKey, in: header, name: X-Api-Key}
            token: {type: apiKey, in: query, name: token}
          schemas:
            Password: {type: string, format: password}
            User:
              properties:
                name: {type: string}
                password: {$ref: '#/components/schemas/Password'}
                answer: {type: [string, 'null'], writeOnly: true}
                old: {type: array, items: {$ref: '#/components/schemas/Password'}}
                pair: {anyOf: [{}, {properties: {key: {$ref: '#/components/schemas/Password'}}}]}
                vault: {type: object, writeOnly: true, properties: {code: {type: string}}}
            Proof: {oneOf: [{type: integer}, {$ref: '#/components/schemas/Password'}, {$ref: '#/components/schemas/User'}]}
            Account:
              discriminator: {propertyName: kind}
              properties: {kind: {type: string}, key: {type: string, writeOnly: true}, hint: {type: string}}
            Admin: {allOf: [{$ref: '#/components/schemas/Account'}, {properties: {hint: {format: password}, level: {type: integer}}}]}
        """;

    [Fact]
    public void No_generated_type_prints_a_secret()
    {
        var printed = Specs
            .Generate(Spec)
            .Run(
                """
                const string S = "hunter2";
                var json = JsonDocument.Parse("{\"key\":\"hunter2\"}").RootElement;
                return new[]
                {
                    new User { Name = "ann", Password = S, Answer = S, Old = [S], Pair = json }.ToString(),
                    new UserVault { Code = S }.ToString(),
                    new Proof.Password(S).ToString(),
                    new Proof.Integer(7).ToString(),
                    new Proof.Unrecognized(json).ToString(),
                    new Account { Key = S, Hint = "cat" }.ToString(),
                    new Admin { Key = S, Hint = S, Level = 3 }.ToString(),
                    new LoginRequest { Authorization = S, XApiKey = S, Token = S, Pin = S, Page = 2, Body = S }.ToString(),
                    new LoginResponse.Ok(S) { SetCookie = S, ETag = "v1" }.ToString(),
                };
                """
            );

        string[] expected =
        [
            "User { Name = ann, Password = ***, Answer = ***, Old = ***, Pair = ***, Vault = ***",
            "UserVault { Code = ***",
            "Password(***)",
            "Integer(7)",
            "Unrecognized(***)",
            "Account { Kind = Account, Key = ***, Hint = cat",
            "Admin { Kind = Admin, Key = ***, Hint = ***, Level = 3",
            "LoginRequest { Authorization = ***, XApiKey = ***, Token = ***, Pin = ***, Page = 2, Body = *** }",
            "Ok(***, ***, v1)",
        ];
        Assert.Equal(expected, ((string[])printed!).Select(text => text.Split(", AdditionalProperties")[0]));
    }

    [Fact]
    public void The_runtime_is_told_of_secrets_that_are_not_write_only()
    {
        var text = Specs.Generate(Spec).Text;

        Assert.Contains("""new("password", Codecs.String) { Secret = true }""", text);
        Assert.Contains("""new("key", Codecs.String) { WriteOnly = true }""", text);
        Assert.Contains("""new("x-api-key", Codecs.String) { Secret = true }""", text);
        Assert.Contains("Codecs.List<string>(new(Codecs.String) { Secret = true })", text);
        Assert.Contains("""new("name", Codecs.String),""", text);
    }

    [Fact]
    public void The_users_own_members_take_the_place_of_generated_ones()
    {
        const string Own = """
            namespace App { namespace Shop {
                partial record User { bool PrintMembers(System.Text.StringBuilder text) { text.Append("mine"); return true; } }
                partial record LoginRequest { public override string ToString() => "login"; }
                partial class Proof { public override string ToString() => "proof"; }
                partial class ShopClient { public static string Create(System.Uri? address, ShopClientOptions? options) => "client"; }
            } }
            """;

        var printed = new Generation(Own, Specs.File(Spec)).Run(
            """return $"{new User()} {new LoginRequest()} {new Proof.Password("x")} {ShopClient.Create(null, null)}";"""
        );

        Assert.Equal("User { mine } login proof client", printed);
    }
}
