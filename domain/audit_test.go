package domain_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"testing"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestActsListsEveryDeclaredActOnceAndInOrder(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "audit.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	var declared []domain.Act
	for node := range ast.Preorder(file) {
		spec, ok := node.(*ast.ValueSpec)
		if !ok {
			continue
		}
		if kind, ok := spec.Type.(*ast.Ident); ok && kind.Name == "Act" {
			act, err := strconv.Unquote(spec.Values[0].(*ast.BasicLit).Value)
			wantErr(t, spec.Names[0].Name, err, nil)
			declared = append(declared, domain.Act(act))
		}
	}
	slices.Sort(declared)
	if got, want := domain.Acts(), slices.Compact(declared); !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestCustomersSeeThatStaffActedButNotWhoOrFromWhere(t *testing.T) {
	entry := domain.AuditEntry{
		Act: domain.UserWasDisabled, Actor: domain.ActorCustomer, ActorID: uuid.New(), ActorEmail: "actor@example.com",
		Source: "192.0.2.1", UserID: uuid.New(), UserEmail: "user@example.com",
	}
	if got := entry.ForCustomer(); got != entry {
		t.Errorf("a customer's act shows as %+v", got)
	}
	entry.Actor = domain.ActorStaff
	want := domain.AuditEntry{Act: entry.Act, Actor: domain.ActorStaff, UserID: entry.UserID, UserEmail: entry.UserEmail}
	if got := entry.ForCustomer(); got != want {
		t.Errorf("a staff act shows as %+v", got)
	}
}
