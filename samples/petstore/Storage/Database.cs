using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Petstore;

/// <summary>Opens a database, and gives a new one its tables and its first pet.</summary>
static class Database
{
    public static DbDataSource OpenSqlite(string path)
    {
        var connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString;
        return Prepare(SqliteFactory.Instance.CreateDataSource(connectionString), """
            create table if not exists pets (id integer primary key, name text not null);
            create table if not exists uploads (id text primary key, petId integer not null references pets, json text not null);
            insert or ignore into pets values (1, 'Rex');
            """);
    }

    // The lock lets instances start at the same time. SQLite has a rowid of its own; here it is a column.
    public static DbDataSource OpenPostgres(string connectionString) => Prepare(NpgsqlDataSource.Create(connectionString), """
        select pg_advisory_xact_lock(hashtext('petstore tables'));
        create table if not exists pets (id bigint generated always as identity primary key, name text not null);
        create table if not exists uploads (
            id uuid primary key,
            petId bigint not null references pets,
            json text not null,
            rowid bigint generated always as identity,
            unique (petId, rowid));
        insert into pets (name) select 'Rex' where not exists (select from pets);
        """);

    static DbDataSource Prepare(DbDataSource source, string schema)
    {
        using var db = source.OpenConnection();
        using var transaction = db.BeginTransaction();
        db.Execute(schema, transaction: transaction);
        transaction.Commit();
        return source;
    }
}
