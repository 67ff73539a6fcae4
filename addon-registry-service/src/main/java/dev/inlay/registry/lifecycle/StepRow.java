package dev.inlay.registry.lifecycle;

import dev.inlay.contracts.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;

@Entity
@Table(name = "addon_step")
class StepRow {
  @Id String name;
  String step;

  @Column(name = "idempotency_key")
  String key;

  String holder;

  @Column(name = "held_until")
  long heldUntil;

  StepRow() {}

  StepRow(Claim claim, long now) {
    name = claim.step().name();
    step = Json.write(claim.step());
    key = claim.key();
    holder = claim.holder();
    heldUntil = now + claim.lease().toMillis();
  }

  boolean records(Step other) {
    return step.equals(Json.write(other));
  }

  Situation.Running runningAt(long now) {
    return new Situation.Running(Json.read(step, Step.class), Duration.ofMillis(heldUntil - now));
  }
}
