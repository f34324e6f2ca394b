description: What ships pay
