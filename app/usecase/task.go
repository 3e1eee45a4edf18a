package usecase

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

const (
	// draftLifetime is how long a draft is kept after its last signup.
	draftLifetime = 7 * 24 * time.Hour
	sweepBatch    = 1000
)

// payload is what a task can carry. It is stored as sealed JSON, so the names of these types' fields are a stored format.
type payload interface {
	domain.Notice | domain.Event | mergedMail
}

func taskPurpose(kind domain.TaskKind) string { return "task:" + string(kind) }

func enqueue[P payload](ctx context.Context, s *service, task domain.Task, content P) error {
	plain, err := json.Marshal(content)
	if err != nil {
		return err
	}
	task.Payload, task.QueuedAt = s.Vault.Seal(taskPurpose(task.Kind), plain), s.now()
	return s.Store.Enqueue(ctx, task)
}

func unpack[P payload](s *service, task domain.Task) (content P, err error) {
	plain, err := s.Vault.Open(taskPurpose(task.Kind), task.Payload)
	if err != nil {
		return content, err
	}
	return content, json.Unmarshal(plain, &content)
}

// RunTask implements ports.TaskRunner.
func (s *service) RunTask(ctx context.Context, task domain.Task) (err error) {
	switch task.Kind {
	case domain.TaskMail:
		err = s.sendMail(ctx, task)
	case domain.TaskMergedMail:
		err = s.sendMergedMail(ctx, task)
	case domain.TaskWebhook, domain.TaskCallback:
		err = s.deliverEvent(ctx, task)
	case domain.TaskSweep:
		err = s.sweep(ctx)
	default:
		err = errors.New("this release does not know the task's kind")
	}
	if err != nil {
		s.Logger.WarnContext(ctx, "background task failed", "task", task.Kind, "label", task.Label,
			"will_retry", !errors.Is(err, domain.ErrUndeliverable), "error", err)
	}
	return err
}

func (s *service) deliverEvent(ctx context.Context, task domain.Task) error {
	subscriber := s.subscriber(task.Kind)
	if subscriber == nil {
		return fmt.Errorf("this replica has no %s configured", task.Kind)
	}
	event, err := unpack[domain.Event](s, task)
	if err != nil {
		return err
	}
	return subscriber.HandleEvent(ctx, event)
}

// sweep removes what has expired. When its time runs out, the next sweep goes on.
func (s *service) sweep(ctx context.Context) error {
	now := s.now()
	cutoffs := ports.Cutoffs{Now: now, Drafts: now.Add(-draftLifetime), Audit: now.Add(-s.AuditRetention)}
	for {
		more, err := s.Store.Sweep(ctx, cutoffs, sweepBatch)
		if ctx.Err() != nil {
			return nil
		}
		if err != nil || !more {
			return err
		}
	}
}
