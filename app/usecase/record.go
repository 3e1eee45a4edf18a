package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// actor is who an audit entry says acted.
type actor struct {
	kind domain.ActorKind
	id   uuid.UUID
}

func anonymous() actor { return actor{kind: domain.ActorAnonymous} }
func operator() actor  { return actor{kind: domain.ActorOperator} }

func caller(by domain.Principal) actor {
	return self(domain.User{ID: by.UserID, AccountID: by.AccountID})
}

func self(user domain.User) actor {
	if user.AccountID == domain.OperatorAccountID() {
		return actor{kind: domain.ActorStaff, id: user.ID}
	}
	return actor{kind: domain.ActorCustomer, id: user.ID}
}

// record audits an act in ctx's transaction. Of about, it reads the two ids.
func (s *service) record(ctx context.Context, who actor, act domain.Act, about domain.User, detail string) error {
	return s.Store.AddAuditEntry(ctx, domain.AuditEntry{
		ID: newID(), At: s.now(), Act: act, Actor: who.kind, ActorID: who.id,
		UserID: about.ID, AccountID: about.AccountID, Source: ports.OriginOf(ctx).Address(), Detail: detail,
	})
}

func eventAbout(user domain.User, act domain.Act) domain.Event {
	return domain.Event{Type: act, AccountID: user.AccountID, UserID: user.ID}
}

// announce audits an act, and queues its event for each subscriber.
func (s *service) announce(ctx context.Context, who actor, event domain.Event, detail string) error {
	if err := s.record(ctx, who, event.Type, domain.User{ID: event.UserID, AccountID: event.AccountID}, detail); err != nil {
		return err
	}
	event.ID, event.At = newID(), s.now()
	for _, kind := range []domain.TaskKind{domain.TaskWebhook, domain.TaskCallback} {
		if s.subscriber(kind) == nil {
			continue
		}
		if err := enqueue(ctx, s, domain.Task{Kind: kind, Label: string(event.Type)}, event); err != nil {
			return err
		}
	}
	return nil
}

func (s *service) subscriber(kind domain.TaskKind) ports.EventHandler {
	if kind == domain.TaskWebhook {
		return s.Webhook
	}
	return s.Callback
}
