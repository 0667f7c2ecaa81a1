using System.Data.Common;
using System.Text.Json;
using Dapper;

namespace Petstore;

/// <summary>The pets and what is known of their uploads, in SQL that both SQLite and PostgreSQL read.</summary>
sealed class Catalog(DbDataSource database)
{
    public async Task<IReadOnlyList<Pet>> ListPetsAsync()
    {
        await using var db = await database.OpenConnectionAsync();
        return [.. await db.QueryAsync<Pet>("select id, name from pets order by id")];
    }

    public async Task<Pet> AddPetAsync(string name)
    {
        await using var db = await database.OpenConnectionAsync();
        return await db.QuerySingleAsync<Pet>("insert into pets (name) values (@name) returning id, name", new { name });
    }

    public async Task<bool> HasPetAsync(long id)
    {
        await using var db = await database.OpenConnectionAsync();
        return await db.ExecuteScalarAsync<bool>("select count(*) from pets where id = @id", new { id });
    }

    /// <summary>Adds all of the uploads, or none.</summary>
    public async Task AddUploadsAsync(long petId, IEnumerable<Upload> uploads)
    {
        await using var db = await database.OpenConnectionAsync();
        await using var transaction = await db.BeginTransactionAsync();
        var rows = uploads.Select(upload => new { id = upload.Id, petId, json = JsonSerializer.Serialize(upload) });
        await db.ExecuteAsync("insert into uploads (id, petId, json) values (@id, @petId, @json)", rows, transaction);
        await transaction.CommitAsync();
    }

    public Task<IReadOnlyList<Upload>> ListUploadsAsync(long petId) =>
        QueryUploadsAsync("select json from uploads where petId = @petId order by rowid desc", new { petId });

    public async Task<Upload?> FindUploadAsync(Guid id) =>
        (await QueryUploadsAsync("select json from uploads where id = @id", new { id })).SingleOrDefault();

    async Task<IReadOnlyList<Upload>> QueryUploadsAsync(string sql, object parameters)
    {
        await using var db = await database.OpenConnectionAsync();
        return [.. (await db.QueryAsync<string>(sql, parameters)).Select(json => JsonSerializer.Deserialize<Upload>(json)!)];
    }
}
