own: &own
  <<: *own
