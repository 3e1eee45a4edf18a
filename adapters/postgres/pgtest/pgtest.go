// Package pgtest gives tests a throwaway PostgreSQL database.
//
// The server is the one that PBX_AUTH_TEST_DATABASE_URL names. Without it a
// test is skipped, or fails when CI is "true".
package pgtest

import (
	"context"
	"crypto/rand"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
)

// URL creates an empty database, and drops it when the test ends.
func URL(t testing.TB) string {
	t.Helper()
	server := os.Getenv("PBX_AUTH_TEST_DATABASE_URL")
	if server == "" {
		missing(t, "PostgreSQL: PBX_AUTH_TEST_DATABASE_URL is not set")
	}
	database, err := url.Parse(server)
	if err != nil {
		t.Fatal("PBX_AUTH_TEST_DATABASE_URL is not a URL")
	}
	name := "test_" + strings.ToLower(rand.Text())
	execute(t, server, "CREATE DATABASE "+name)
	t.Cleanup(func() { execute(t, server, "DROP DATABASE "+name+" WITH (FORCE)") })
	database.Path = "/" + name
	return database.String()
}

// Pool returns a pool on an empty database. Both go when the test ends.
func Pool(t testing.TB) *pgxpool.Pool {
	t.Helper()
	pool, err := pgxpool.New(context.Background(), URL(t))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(pool.Close)
	return pool
}

func execute(t testing.TB, server, sql string) {
	t.Helper()
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, server)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(ctx)
	if _, err := conn.Exec(ctx, sql); err != nil {
		t.Fatal(err)
	}
}

func missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatal("CI needs " + what)
	}
	t.Skip("SKIPPED, needs " + what)
}
